-- Each five minutes of an upward failure on a trade date when assistance was offered and the area had not opted in.
-- They are limited if the RTD transfer was constrained. The surcharge in dollars an hour is low at the transfer that
-- happened, and high if the whole shortfall would have flowed while they were limited.
-- needs: markets[RTD](transfer_mw)
select
  five_minutes.*,
  case
    when is_imposed then is_constrained(transfer_mw, limit_mw, choices)
    when limit_mw is not null then false
  end as is_limited,
  assistance_quantity(shortfall_mw, larger(0, transfer_mw - base_transfer_mw), credit_mw) as quantity_mw,
  quantity_mw::decimal(38, 6) * bid_cap as low_per_hour,
  case when is_limited then larger(0, shortfall_mw) when not is_limited then quantity_mw end::decimal(38, 6) * bid_cap
    as high_per_hour,
  least_quantity(shortfall_mw, larger(0, transfer_mw - base_transfer_mw), credit_mw, has_credit) < quantity_mw
    as lacks_credit
from failure_five_minutes as five_minutes
join calendar using (interval_start)
cross join method_settings as choices
where assistance_offered and not opted_in
