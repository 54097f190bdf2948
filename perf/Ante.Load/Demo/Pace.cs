namespace Ante.Load.Demo;

/// <summary>Says when something that happens so many times a second is due. Turns that were missed are not made up.</summary>
internal sealed class Pace(double perSecond)
{
    private TimeSpan next;

    public bool IsDue(TimeSpan now)
    {
        if (now < next)
            return false;

        var interval = TimeSpan.FromSeconds(1 / perSecond);
        next = now - next > interval ? now + interval : next + interval;
        return true;
    }
}
