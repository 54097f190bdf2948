using System.CommandLine;
using Ante.Benchmarks;
using Ante.Scripts.Text;
using BenchmarkDotNet.Running;

RootCommand measurements =
    [QuoteRate.Create(), ReplayRate.Create(), Scaling.Create(), RecoveryRate.Create(), SnapshotPause.Create(), RequoteTime.Create()];
if (args is [var first, ..] && measurements.Subcommands.Any(command => command.Name == first))
{
    try
    {
        return measurements.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }
    catch (InputException problem)
    {
        Console.Error.WriteLine(problem.Message);
        return 2;
    }
}

var summaries = BenchmarkSwitcher.FromAssembly(typeof(QuoteRate).Assembly).Run(args, Harness.Config).ToList();
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
