using System.CommandLine;
using System.Text.Json;
using Ante.Scripts.Chains;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

/// <summary>A command that measures one thing, and prints the result in words or as JSON.</summary>
internal static class Measurement
{
    public static Command Create(string name, string description, Func<ParseResult, object> measure)
    {
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var command = new Command(name, description) { json };
        command.SetAction(given =>
        {
            var result = measure(given);
            Console.WriteLine(given.GetValue(json) ? JsonSerializer.Serialize(result, JsonSerializerOptions.Web) : result.ToString());
        });
        return command;
    }

    public static Command OnAChain(string name, string description, Func<Chain, ParseResult, object> measure, params Option[] more)
    {
        var chain = new Option<string>("--chain") { Description = "An option chain, instead of an invented one.", HelpName = "FILE" };
        var command = Create(
            name,
            description,
            given => measure(given.GetValue(chain) is { } path ? ChainReader.Read(TextSource.FromPath(path)) : QuoteFeeder.LikeSpy, given));
        Array.ForEach([chain, .. more], command.Add);
        return command;
    }
}
