using System.Text.Json.Serialization;
using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.SetMinimumLevel(LogLevel.Error);
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
builder.Services.AddRazorPages();
builder.Services.AddControllers().AddJsonOptions(options =>
    options.JsonSerializerOptions.NumberHandling |= JsonNumberHandling.AllowNamedFloatingPointLiterals);

var app = builder.Build();
string[] cultures = ["en-US", "de-DE"];
app.UseRequestLocalization(options => options.AddSupportedCultures(cultures).SetDefaultCulture(cultures[0]));
app.MapRazorPages();
app.MapControllers();

Console.WriteLine($"version {Environment.Version}");
app.Run($"http://127.0.0.1:{Environment.GetEnvironmentVariable("PORT")}");
