using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Ante.Monitoring;

/// <summary>Which entries each format shows, and how.</summary>
internal static class LogLines
{
    /// <summary>Whoever can reach the port can cause these, as often as he likes.</summary>
    public static bool IsAboutASession(LogEvent what) =>
        what is LogEvent.Logon or LogEvent.LogonRefused or LogEvent.MessageRefused or LogEvent.Logout;

    /// <summary>In plain, the runtime tells of a crash.</summary>
    public static bool Shows(LogFormat format, LogEvent what) => format == LogFormat.Json || !(IsAboutASession(what)
        || what is LogEvent.Starting or LogEvent.Recovered or LogEvent.Ready or LogEvent.Stopping or LogEvent.Stopped or LogEvent.Crashed);

    /// <summary>All but printable ASCII is escaped, so no member's text can end the line or reach a terminal.</summary>
    public static string Json(DateTime time, in LogEntry entry)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteString("time", $"{time:O}");
            json.WriteString("level", LevelOf(entry.Event));
            json.WriteString("event", entry.Event.Word());
            json.WriteString("message", entry.Message);
            if (!entry.Member.IsEmpty)
                json.WriteString("member", entry.Member.ToString());
            if (entry.Address is { } address)
                json.WriteString("address", address.ToString());
            if (entry.Session is { } session)
                json.WriteNumber("session", session);
            if ((entry.Ending?.Word() ?? entry.Refusal?.Word()) is { } reason)
                json.WriteString("reason", reason);
            if (entry.Record is { } record)
                json.WriteNumber("record", record);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static string LevelOf(LogEvent what) => what switch
    {
        LogEvent.Failed or LogEvent.Crashed or LogEvent.SnapshotFailed or LogEvent.ResendFailed => "error",
        LogEvent.SetUpWarning or LogEvent.RecoveryWarning or LogEvent.LinesDropped or LogEvent.ConsoleEnded => "warning",
        LogEvent.LogonRefused or LogEvent.MessageRefused or LogEvent.MediaDriver or LogEvent.ClusterWarning => "warning",
        _ => "info",
    };
}
