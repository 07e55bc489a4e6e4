caption: How the files were said to be written
note: >-
  The publisher gave these answers where a file could be read in two ways, or looked wrong. The manifest has the hash of
  each file that holds one.
empty: No file needed an answer.
query: |
  select answer, first_file, if(first_file is null, null, files) as files from given_answers order by all
table:
  columns:
    - {column: answer, title: Answer}
    - {column: first_file, title: First file, unknown: Not read}
    - {column: files, title: Files, unknown: –}
