-- Whether another reading moves a figure enough to show.
create or replace temp macro is_material(own, other) as coalesce(abs(other - own) > 0.03 * abs(own), true);
