-- Has a row if the data lists energy emergency alerts at all. An area with none then had none.
-- needs: nothing
-- stored: no
select true as is_given from emergencies limit 1
