-- What the publisher stated about files that could be read in two ways, or that looked wrong.
-- stored: no
select answer, if(answer = 'skip: true', null, min(path)) as first_file, count(distinct path) as files
from answers
semi join named_files using (path)
group by answer
