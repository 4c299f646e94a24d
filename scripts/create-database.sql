-- Run once with psql, as a superuser, with DATABASE_OWNER_PASSWORD in the environment.
-- The owner is no superuser, so row-level security binds it too. CREATEROLE lets `erario migrate` make the server's role.
\set ON_ERROR_STOP on
\getenv password DATABASE_OWNER_PASSWORD
CREATE ROLE erario_owner LOGIN CREATEROLE PASSWORD :'password';
CREATE DATABASE erario OWNER erario_owner TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C';
