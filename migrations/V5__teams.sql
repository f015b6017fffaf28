create table audit_entries (
    id         text primary key,
    agency_id  text not null references agencies on delete cascade,
    at         timestamptz not null default clock_timestamp(),
    actor      text not null,
    action     text not null,
    subject_id text not null, -- no foreign key, since an entry outlives its subject
    summary    text not null,
    times      int not null default 1
);
create index audit_entries_by_time on audit_entries (agency_id, at, id);
create index audit_entries_by_subject on audit_entries (agency_id, subject_id, at);

alter table audit_entries enable row level security, force row level security;
create policy own_agency on audit_entries using (agency_id = current_agency());

-- A token or an invitation ends with the membership of whoever made it, who may have kept a copy.
alter table api_tokens
    add column read_only    boolean not null default false,
    add column created_by   text,
    add column expires_at   timestamptz,
    add column last_used_at timestamptz,
    add foreign key (agency_id, created_by) references memberships (agency_id, user_id) on delete cascade;

create table invitations (
    id         text primary key,
    agency_id  text not null references agencies on delete cascade,
    email      text, -- null when anyone with the link may use it
    role       text not null check (role in ('OWNER', 'ADMIN', 'EDITOR', 'VIEWER')),
    key_hash   text not null unique,
    created_by text,
    expires_at timestamptz not null,
    unique (agency_id, email),
    foreign key (agency_id, created_by) references memberships (agency_id, user_id) on delete cascade
);

alter table invitations enable row level security, force row level security;
create policy own_agency on invitations using (agency_id = current_agency());
create policy sought_invitation on invitations for select using (key_hash = sought('invitation'));
create policy of_sought_invitation on agencies for select
    using (id = (select agency_id from invitations where key_hash = sought('invitation')));

-- Like logins, these belong to a person and not to an agency.
create table password_resets (
    key_hash   text primary key,
    user_id    text not null references users on delete cascade,
    expires_at timestamptz not null
);
create index password_resets_by_user on password_resets (user_id);
