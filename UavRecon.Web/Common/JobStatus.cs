namespace UavRecon.Web.Common;

/// <summary>Where a run or a study stands. The store keeps these names.</summary>
public enum JobStatus
{
    Queued,
    Running,
    Finished,
    Stopped,
    Interrupted,
    Failed,
}
