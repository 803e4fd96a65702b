using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Shop;

[IgnoreAntiforgeryToken]
public class IndexModel : PageModel
{
    [BindProperty] public Order Input { get; set; } = new();

    /// <summary>A valid order, whose texts Razor writes in the request's culture.</summary>
    public void OnGet() => Input = new()
    {
        Name = "Ann",
        Email = "ann@example.org",
        Price = 1234.5m,
        Weight = 1.234m,
        Ratio = 0.25,
        Day = new(2024, 2, 1),
        At = new(2024, 2, 1, 9, 5, 0),
        Slot = new(9, 5),
        Terms = true,
        Size = Size.Medium,
        Address = new() { City = "Bonn" },
        Lines = [new() { Qty = 1, Cost = 1.5m }, new() { Qty = 2 }],
    };

    /// <summary>What was bound, and the names of what was refused.</summary>
    public IActionResult OnPost() => new JsonResult(new
    {
        value = Input,
        refused = ModelState.Where(entry => entry.Value?.Errors.Count > 0).Select(entry => entry.Key),
    });
}
