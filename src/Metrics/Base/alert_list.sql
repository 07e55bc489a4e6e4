-- Has a row if the data lists any energy emergency alert. Then an area with no alert is known to have had none.
-- needs: nothing
-- stored: no
select true as is_given from emergencies limit 1
