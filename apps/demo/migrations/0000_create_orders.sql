CREATE TYPE "public"."order_kind" AS ENUM('private', 'business');--> statement-breakpoint
CREATE TABLE "order_lines" (
	"order_id" integer NOT NULL,
	"position" smallint NOT NULL,
	"product" varchar(40) NOT NULL,
	"quantity" smallint NOT NULL,
	"price" numeric(9, 2) NOT NULL,
	CONSTRAINT "order_lines_order_id_position_pk" PRIMARY KEY("order_id","position")
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "orders_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"kind" "order_kind" NOT NULL,
	"name" varchar(60) NOT NULL,
	"company" varchar(50),
	"email" varchar(254) NOT NULL,
	"phone" varchar(16),
	"reference" varchar(6) NOT NULL,
	"voucher" varchar(10),
	"earliest" date NOT NULL,
	"latest" date,
	"total" numeric(15, 2) NOT NULL,
	"file_name" text,
	"file_content" "bytea",
	CONSTRAINT "orders_reference_unique" UNIQUE("reference")
);
--> statement-breakpoint
CREATE TABLE "settings" (
	"id" integer PRIMARY KEY NOT NULL,
	"phone_required" boolean NOT NULL,
	"max_quantity" smallint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE cascade ON UPDATE no action;