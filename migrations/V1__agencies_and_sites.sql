-- Row-level security is forced, so it binds the role that owns the tables too.
-- A transaction-local setting reads '' rather than null once its transaction has ended, hence the nullif.

-- The agency that this transaction acts for.
create function current_agency() returns text
    language sql stable parallel safe
    return nullif(current_setting('app.agency', true), '');

-- What a narrow path is looking for across agencies. Only SELECT policies may use it.
create function sought(path text) returns text
    language sql stable parallel safe
    return nullif(current_setting('app.sought_' || path, true), '');

create table agencies (
    id         text primary key,
    name       text not null,
    created_at timestamptz not null default now()
);

create table users (
    id            text primary key,
    email         text not null unique, -- kept in lower case
    password_hash text not null,
    created_at    timestamptz not null default now()
);

create table memberships (
    agency_id  text not null references agencies on delete cascade,
    user_id    text not null references users on delete cascade,
    role       text not null check (role in ('OWNER', 'ADMIN', 'EDITOR', 'VIEWER')),
    created_at timestamptz not null default now(),
    primary key (agency_id, user_id)
);
create index memberships_by_user on memberships (user_id);

create table api_tokens (
    id         text primary key,
    agency_id  text not null references agencies on delete cascade,
    name       text not null,
    token_hash text not null unique,
    created_at timestamptz not null default now(),
    unique (agency_id, id)
);

create table sites (
    id         text primary key,
    agency_id  text not null references agencies on delete cascade,
    name       text not null,
    sort_name  text not null generated always as (lower(name)) stored,
    url        text not null,
    client     text,
    domains    text[] not null,
    created_at timestamptz not null,
    unique (agency_id, id)
);
create index sites_by_name on sites (agency_id, sort_name, id);

alter table agencies enable row level security, force row level security;
create policy own_agency on agencies using (id = current_agency());
create policy of_sought_user on agencies for select
    using (id in (select agency_id from memberships where user_id = sought('user')));

alter table users enable row level security, force row level security;
create policy own_agency on users
    using (id in (select user_id from memberships where agency_id = current_agency()));
create policy joining on users for insert with check (current_agency() is not null);
create policy sought_user on users for select using (id = sought('user') or email = sought('email'));

alter table memberships enable row level security, force row level security;
create policy own_agency on memberships using (agency_id = current_agency());
create policy of_sought_user on memberships for select using (user_id = sought('user'));

alter table api_tokens enable row level security, force row level security;
create policy own_agency on api_tokens using (agency_id = current_agency());
create policy sought_token on api_tokens for select using (token_hash = sought('token'));

alter table sites enable row level security, force row level security;
create policy own_agency on sites using (agency_id = current_agency());

-- Logins, in the shape that Spring Session expects. They belong to a person, not an agency.
create table spring_session (
    primary_id            char(36) primary key,
    session_id            char(36) not null unique,
    creation_time         bigint not null,
    last_access_time      bigint not null,
    max_inactive_interval int not null,
    expiry_time           bigint not null,
    principal_name        varchar(100)
);
create index spring_session_by_expiry on spring_session (expiry_time);
create index spring_session_by_principal on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session on delete cascade,
    attribute_name     varchar(200) not null,
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);
