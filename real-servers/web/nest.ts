import 'reflect-metadata';
import { Body, Controller, Get, Module, Param, ParseIntPipe, Post, Query, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiExtraModels,
  ApiOperation,
  ApiProperty,
  ApiPropertyOptional,
  DocumentBuilder,
  getSchemaPath,
  SwaggerModule,
} from '@nestjs/swagger';
import { Type } from 'class-transformer';
import * as is from 'class-validator';

const sizes = ['s', 'm', 'l'];

class Line {
  @ApiPropertyOptional({ type: 'integer' })
  @is.IsOptional()
  @is.IsInt()
  id?: number;
  @ApiProperty({ type: 'integer', minimum: 1, maximum: 99 })
  @is.IsInt()
  @is.Min(1)
  @is.Max(99)
  qty!: number;
}

class Payment {
  @is.IsIn(['card', 'bank'])
  method!: string;
}

class Card extends Payment {
  @ApiProperty({ enum: ['card'] })
  declare method: string;
  @ApiProperty({ pattern: '^\\d{16}$' })
  @is.Matches(/^\d{16}$/)
  number!: string;
}

class Bank extends Payment {
  @ApiProperty({ enum: ['bank'] })
  declare method: string;
  @ApiProperty({ minLength: 15 })
  @is.MinLength(15)
  iban!: string;
}

const subTypes = [
  { name: 'card', value: Card },
  { name: 'bank', value: Bank },
];

@ApiExtraModels(Card, Bank)
class Order {
  @ApiProperty({ minLength: 2, maxLength: 20 })
  @is.Length(2, 20)
  @is.NotEquals('admin')
  name!: string;
  @ApiProperty({ maxLength: 30 })
  @is.MaxLength(30)
  note!: string;
  @ApiProperty({ format: 'email' })
  @is.IsEmail()
  email!: string;
  @ApiPropertyOptional({ format: 'uri' })
  @is.IsOptional()
  @is.IsUrl({ require_protocol: true })
  site?: string;
  @ApiPropertyOptional({ pattern: '^[a-zA-Z]+$' })
  @is.IsOptional()
  @is.Matches(/^[a-zA-Z]+$/)
  code?: string;
  @ApiProperty({ type: 'integer', minimum: 18, maximum: 120, nullable: true })
  @is.IsOptional()
  @is.IsInt()
  @is.Min(18)
  @is.Max(120)
  age!: number | null;
  @ApiProperty({ minimum: 0, exclusiveMinimum: true, maximum: 9999.99 })
  @is.IsPositive()
  @is.Max(9999.99)
  price!: number;
  @ApiProperty({ format: 'date' })
  @is.IsISO8601({ strict: true })
  day!: string;
  @ApiPropertyOptional({ format: 'date-time' })
  @is.IsOptional()
  @is.IsRFC3339()
  at?: string;
  @ApiPropertyOptional({ enum: sizes, default: 'm' })
  @is.IsIn(sizes)
  size: string = 'm';
  @ApiProperty({ type: 'array', maxItems: 3, items: { type: 'string', minLength: 1, maxLength: 5 } })
  @is.ArrayMaxSize(3)
  @is.Length(1, 5, { each: true })
  tags!: string[];
  @ApiProperty({ type: [Line], minItems: 1 })
  @is.ArrayMinSize(1)
  @is.ValidateNested({ each: true })
  @Type(() => Line)
  lines!: Line[];
  @ApiProperty({ oneOf: [{ $ref: getSchemaPath(Card) }, { $ref: getSchemaPath(Bank) }] })
  @is.ValidateNested()
  @Type(() => Payment, { discriminator: { property: 'method', subTypes }, keepDiscriminatorProperty: true })
  payment!: Card | Bank;
  @ApiPropertyOptional({ type: 'object', additionalProperties: { type: 'string' } })
  @is.IsOptional()
  @is.IsObject()
  attrs?: Record<string, string>;
}

class Search {
  @ApiPropertyOptional()
  @is.IsOptional()
  q?: string;
  @ApiPropertyOptional({ enum: sizes, isArray: true })
  @is.IsOptional()
  @is.IsIn(sizes, { each: true })
  size?: string[];
}

@Controller()
class Shop {
  @Post('orders')
  @ApiOperation({ operationId: 'createOrder' })
  create(@Body() order: Order): Order {
    return order;
  }

  @Get('shops/:shop/products')
  @ApiOperation({ operationId: 'search' })
  search(@Param('shop', ParseIntPipe) shop: number, @Query() search: Search): object {
    return { shop, ...search };
  }
}

@Module({ controllers: [Shop] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a module is its decorator
class App {}

const app = await NestFactory.create(App, { logger: ['error'] });
app.useGlobalPipes(new ValidationPipe({ transform: true }));
SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()), {
  jsonDocumentUrl: 'openapi',
});
await app.listen(Number(process.env.PORT), '127.0.0.1');
