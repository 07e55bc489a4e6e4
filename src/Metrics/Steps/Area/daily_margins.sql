-- reported_margins, and the same from the recomputed tests for a day on which a test reports none.
-- needs: reported_margins or stand_in_margins
select *, 0 as recomputed_margins from reported_margins
union all
select *, tests from stand_in_margins
