-- The priorities of export that the ISO's test still counts once it leaves out those of low priority.
create or replace temp macro is_firm(priority) as priority in ('tor_etc', 'day_ahead_self', 'high_priority');
