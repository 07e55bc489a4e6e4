-- The start of each fifteen minutes of a day, in hours after midnight.
-- stored: no
select quarter * 0.25 as hour_of_day from range(96) as each_quarter (quarter)
