-- Café orders
Select "Order ""Id""", `a b`, sum(prix) AS größe /* a /* nested */ note */
FROM orders o
where o.note <> 'it''s
late' and n >= 1.5e3 || $1::text;
