-- Of the steps between markets that the data has, reports lead with the longest.
create or replace temp macro step_preference(step) as list_position(['HASP-RTD', 'FMM-RTD', 'HASP-FMM'], step);
