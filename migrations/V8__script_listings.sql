-- Which forms have scripts, for every replica to follow. It holds nothing that a client's page does not show, so it
-- belongs to no agency. A deleted form's row stays, with version 0, so that no replica can miss the deletion.
create table script_listings (
    form_id        text primary key,
    latest_version int not null,
    changed_by     xid8 not null default pg_current_xact_id()
);

create index script_listings_by_change on script_listings (changed_by);

create function list_script() returns trigger language plpgsql as $$
begin
    insert into script_listings (form_id, latest_version) values (old.id, coalesce(new.latest_version, 0))
    on conflict (form_id) do update set latest_version = excluded.latest_version, changed_by = excluded.changed_by;
    return null;
end $$;

create trigger list_changed_script after update on forms
    for each row when (old.live_version is distinct from new.live_version) execute function list_script();

create trigger list_deleted_script after delete on forms
    for each row when (old.latest_version > 0) execute function list_script();
