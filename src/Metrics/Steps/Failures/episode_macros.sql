-- A change depends on a handful of episodes if leaving out so few would undo it.
create or replace temp macro is_a_handful(episodes) as episodes <= 5;

-- An id that consecutive fifteen-minute intervals share. place is the interval's row number in time order.
create or replace temp macro unbroken_run(instant, place) as epoch(instant) - 900 * place;

-- Rates are printed with two decimals, so less than this would be shown as a change of 0.00.
create or replace temp macro is_a_change(points) as abs(points) >= 0.005;
