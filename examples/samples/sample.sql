-- Café orders
Select "Order ""Id""", `a b`, sum(prix) AS größe /* a /* nested */ note */
FROM orders o
where o.note <> 'it''s
late' and n >= 1.5e3 || $1::text;
\connect shop
do $body$ select E'\'', $$é$$, 0x1F, j->>'k' $body$;
COPY t (a, b) FROM stdin;
it's	\N
\.
select E'a\'b', j @> '{}';
