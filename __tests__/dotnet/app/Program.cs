// Lets .NET say which settings it loads: with "load" from given files, or with
// "bind" from environment variables into a typed class. With "connections", it parses connection strings.
// With "serve", it serves wwwroot as today's web templates do.
using System.Text.Json;

if (args is ["load", var casesFile])
{
    var cases = JsonSerializer.Deserialize<string[][]>(File.ReadAllText(casesFile))!;
    Console.WriteLine(JsonSerializer.Serialize(cases.Select(Load)));
    return;
}

if (args is ["connections", var textsFile])
{
    var texts = JsonSerializer.Deserialize<string[]>(File.ReadAllText(textsFile))!;
    Console.WriteLine(JsonSerializer.Serialize(texts.Select(Parse)));
    return;
}

if (args is ["bind"])
{
    var variables = new ConfigurationBuilder().AddEnvironmentVariables().Build();
    Console.WriteLine(JsonSerializer.Serialize(variables.GetSection("Shop").Get<ShopOptions>()));
    return;
}

#if NET9_0_OR_GREATER
if (args is ["serve"])
{
    var app = WebApplication.Create();
    app.MapStaticAssets();
    app.Run();
}
#endif

// A source is a JSON file, or else the prefix of environment variables. Later ones override earlier ones.
static Dictionary<string, string> Load(string[] sources)
{
    var builder = new ConfigurationBuilder();
    foreach (var source in sources)
    {
        if (source.EndsWith(".json")) builder.AddJsonFile(source);
        else builder.AddEnvironmentVariables(source);
    }
    return Values(builder.Build());
}

static Dictionary<string, string>? Parse(string text)
{
    try
    {
        var builder = new System.Data.Common.DbConnectionStringBuilder { ConnectionString = text };
        return builder.Keys.Cast<string>().ToDictionary(key => key, key => (string)builder[key]);
    }
    catch (ArgumentException)
    {
        return null;
    }
}

static Dictionary<string, string> Values(IConfiguration settings) =>
    settings.AsEnumerable()
        .Where(setting => setting.Value is not null)
        .ToDictionary(setting => setting.Key.ToLowerInvariant(), setting => setting.Value!);

class ShopOptions
{
    public int Port { get; set; } = 80;
    public bool Debug { get; set; }
    public DayOfWeek Day { get; set; }
    public decimal Rate { get; set; }
    public string[] Hosts { get; set; } = [];
}
