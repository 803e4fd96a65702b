using System.ComponentModel.DataAnnotations;

namespace Shop;

public enum Size { Small, Medium, Large }

public class Line
{
    [Range(1, 99)] public int Qty { get; set; } = 1;
    [Range(0, 500.5)] public decimal? Cost { get; set; }
}

public class Address
{
    [StringLength(10)] public string City { get; set; } = "";
}

public class Order
{
    [Required, StringLength(20, MinimumLength = 2)] public string? Name { get; set; }
    [MaxLength(10)] public string? Note { get; set; }
    [Required, EmailAddress] public string? Email { get; set; }
    [DataType(DataType.Password), MinLength(3)] public string? Password { get; set; }
    [DataType(DataType.Password), Compare(nameof(Password))] public string? Again { get; set; }
    [Url] public string? Site { get; set; }
    [Phone] public string? Phone { get; set; }
    [CreditCard] public string? Card { get; set; }
    [RegularExpression(@"\d{2}|\d{3}|[a-z]\w+")] public string? Code { get; set; }
    [FileExtensions(Extensions = "png,jpg")] public string? Picture { get; set; }

    [Range(18, 120)] public int? Age { get; set; }
    public int Count { get; set; }
    [Range(0.01, 9999.99)] public decimal Price { get; set; }
    [Range(0, 2000.5)] public decimal? Weight { get; set; }
    [Range(1, 10)] public decimal? Rating { get; set; }
    [Range(typeof(decimal), "0.5", "99.5", ParseLimitsInInvariantCulture = true)] public decimal? Fee { get; set; }
    public double? Ratio { get; set; }

    [DataType(DataType.Date)] public DateOnly Day { get; set; }
    public DateOnly? Born { get; set; }
    [DataType(DataType.Date), Range(typeof(DateTime), "2024-01-02", "2024-12-31")] public DateTime? Due { get; set; }
    public DateTime? At { get; set; }
    [DataType(DataType.Time)] public TimeOnly? Slot { get; set; }

    public bool Gift { get; set; }
    [Range(typeof(bool), "true", "true")] public bool Terms { get; set; }
    public bool? Insured { get; set; }
    public Size Size { get; set; }
    public int? Shelf { get; set; }
    [MaxLength(2)] public List<string>? Tags { get; set; }

    public Address Address { get; set; } = new();
    public List<Line> Lines { get; set; } = [];
}
