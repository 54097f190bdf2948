using Ante.Monitoring;
using Ante.Reports;
using Ante.Reports.Reading;
using Ante.Reports.Writing;
using Ante.Server.Disks;
using Microsoft.AspNetCore.Http.Features;

namespace Ante.Floor.Web;

/// <summary>Runs <c>ante report</c> for the operator and Floor Officials: one at a time, since each reads the whole journal.</summary>
internal sealed class ReportDesk(IDisk disk, Passes passes, FloorThread floor)
{
    public const int MaxRowsShown = 500;

    private int isBusy;

    public async Task Serve(HttpContext context)
    {
        var asked = await Json.Read<Request>(context.Request);
        if (passes.Check(asked.Pass) is not { } member || !await floor.Ask(post => post.IsSupervisor(member)))
            await WebServer.Say(context.Response, StatusCodes.Status403Forbidden, "reports are for the operator and Floor Officials");
        else if (Interlocked.Exchange(ref isBusy, 1) == 1)
            await WebServer.Say(context.Response, StatusCodes.Status429TooManyRequests, "another report is being made");
        else
            await OnAThreadOfItsOwn(() => Run(asked, context.Response));
    }

    /// <summary>The screens need the pool's threads.</summary>
    private static Task OnAThreadOfItsOwn(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Run(Request asked, HttpResponse response)
    {
        try
        {
            var kind = ReportKind.Find(asked.Kind) ?? throw new InputException($"there is no report \"{asked.Kind}\"");
            var filter = new ReportFilter { Class = asked.ClassName, Member = asked.Member };
            response.HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            response.ContentType = asked.IsCsv ? "text/csv; charset=utf-8" : "application/json";
            using var rows = asked.IsCsv ? ReportFormat.Csv.Open(response.Body, kind.Name, kind.ColumnNames) : new LastRows(kind, response);
            kind.Run(new JournalSource(disk), filter, rows);
        }
        catch (StorageException problem)
        {
            throw new InputException(problem.Message);
        }
        finally
        {
            Volatile.Write(ref isBusy, 0);
        }
    }

    private sealed record Request(Pass Pass, string Kind, string? ClassName = null, string? Member = null, bool IsCsv = false);

    private sealed class LastRows(ReportKind kind, HttpResponse response) : IRowWriter
    {
        private readonly Queue<Cell[]> rows = [];
        private long count;

        public void Write(ReadOnlySpan<Cell> row)
        {
            rows.Enqueue(row.ToArray());
            if (++count > MaxRowsShown)
                rows.Dequeue();
        }

        public void End(IReadOnlyList<string> notes) => System.Text.Json.JsonSerializer.Serialize(
            response.Body,
            new { Columns = kind.ColumnNames, Rows = rows.Select(row => row.Select(cell => cell.Words)), Count = count, Notes = notes },
            Json.Options);

        public void Dispose() => rows.Clear();
    }
}
