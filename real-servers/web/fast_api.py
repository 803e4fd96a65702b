"""FastAPI with Pydantic 1."""
import os
from datetime import date, datetime
from decimal import Decimal
from typing import Literal, Optional, Union

import fastapi
import pydantic
import uvicorn
from pydantic import BaseModel, EmailStr, Field, HttpUrl, condecimal, conlist, constr, validator

Size = Literal["s", "m", "l"]


class Line(BaseModel):
    id: Optional[int]
    qty: int = Field(ge=1, le=99)


class Card(BaseModel):
    method: Literal["card"]
    number: constr(regex=r"^\d{16}$")


class Bank(BaseModel):
    method: Literal["bank"]
    iban: constr(min_length=15)


class Order(BaseModel):
    name: constr(min_length=2, max_length=20)
    note: constr(max_length=30)
    email: EmailStr
    site: Optional[HttpUrl]
    code: Optional[constr(regex=r"^[a-zA-Z]+$")]
    age: Optional[int] = Field(ge=18, le=120)
    price: condecimal(gt=0, le=Decimal("9999.99"), decimal_places=2)
    day: date
    at: Optional[datetime]
    size: Size = "m"
    tags: conlist(constr(min_length=1, max_length=5), max_items=3)
    lines: conlist(Line, min_items=1)
    payment: Union[Card, Bank] = Field(discriminator="method")
    attrs: Optional[dict[str, str]]

    @validator("name")
    def is_free(cls, name):
        if name == "admin":
            raise ValueError("This name is taken.")
        return name


app = fastapi.FastAPI(openapi_url="/openapi")


@app.post("/orders", operation_id="createOrder")
def orders(order: Order):
    return order


@app.get("/shops/{shop}/products", operation_id="search")
def products(shop: int, q: Optional[str] = None, size: list[Size] = fastapi.Query(None)):
    return {"shop": shop, "q": q, "size": size}


print(f"version {fastapi.__version__}, Pydantic {pydantic.VERSION}", flush=True)
uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), log_level="error")
