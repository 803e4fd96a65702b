CREATE TYPE "public"."payment_method" AS ENUM('invoice', 'card', 'bank');--> statement-breakpoint
CREATE TABLE "accounts" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "accounts_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" varchar(60) NOT NULL,
	"email" varchar(254) NOT NULL,
	"phone" varchar(16),
	"country" varchar(2) NOT NULL,
	"postcode" varchar(10) NOT NULL,
	"about" varchar(160),
	"password_hash" text NOT NULL,
	CONSTRAINT "accounts_email_unique" UNIQUE("email")
);
--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "payment_method" "payment_method" DEFAULT 'invoice' NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "card_last_digits" varchar(4);--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "iban" varchar(34);