using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
public class OrdersController : ControllerBase
{
    [HttpPost("orders")]
    public Order Create(Order order) => order;
}
