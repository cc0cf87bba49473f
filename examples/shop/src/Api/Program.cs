using System.Text.RegularExpressions;

var builder = WebApplication.CreateBuilder(args);

// Stops an app whose transforms were not applied, or whose tokens were not filled.
string[] Find(string name) => Directory.GetFiles(builder.Environment.ContentRootPath, name);
var text = string.Concat(Find("appsettings.*.json").Select(File.ReadAllText)) + builder.Configuration.GetDebugView();
var unapplied = @"""(REPLACE|ADD|REMOVE|MERGE|SET|DEFAULT|RENAME|INSERT)\||""\$(extends|variables)""|#\{.+\}#";
if (Find("*.csproj") is [] && Regex.IsMatch(text, unapplied))
    throw new Exception("Run settings-transform first.");

// This sample prints what it has loaded, secrets included. Do not do that in your own app.
foreach (var section in new[] { "Shop", "ConnectionStrings" })
{
    foreach (var (key, value) in builder.Configuration.GetSection(section).AsEnumerable().OrderBy(setting => setting.Key))
        if (value is not null) Console.WriteLine($"{key} = {value}");
}

var app = builder.Build();
app.MapGet("/", () => $"The shop runs as {app.Environment.EnvironmentName}.");
app.Run();
