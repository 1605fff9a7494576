using UavRecon.Engine.Formats.Photos;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

internal sealed record TakenPhoto(PhotoRow Photo, bool IsDuplicate);

/// <summary>Takes pictures into a running mission, for services that have checked the sender.</summary>
internal sealed class PhotoIntake(
    Database database,
    PhotoStore files,
    MissionLogs logs,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    public static IQueryable<PhotoRow> PhotosOf(Store store, ScenarioRow scenario) =>
        store.Photos.Where(row => row.ScenarioId == scenario.Id && row.MissionStartedAt == scenario.MissionStartedAt);

    public static void Place(PhotoRow photo, PhotoMatch match)
    {
        photo.Site = match.Site?.Id ?? match.Survey?.StopId;
        photo.NearestSite = match.Nearest?.Id;
        photo.NearestMetres = match.NearestMetres;
    }

    /// <summary>Before a picture is sent: finds it if it is here already, or else checks that there is room.</summary>
    public PhotoRow? Expect(Mission mission, string? sha256, long bytes)
    {
        mission.RunningLog();
        var hash = sha256?.ToLowerInvariant();
        var known = hash is null ? null : database.Read(store => Find(store, mission, hash));
        if (known is not null && File.Exists(files.PathOf(known)))
        {
            return known;
        }

        files.ExpectRoomFor(bytes);
        return null;
    }

    /// <summary>Nothing is kept until the file has arrived whole and shown itself to be a picture.</summary>
    public async Task<TakenPhoto> TakeAsync(Grant sender, Mission mission, PhotoUpload upload)
    {
        mission.RunningLog();
        var name = upload.FileName();
        var state = mission.RecentState(clock)!;
        if (upload.Site is { } chosen && !Subject.AllOf(state).Any(subject => subject.Id == chosen))
        {
            throw new BadInputException([new Fault("", "site", Text.PhotoNoSuchSite.With(chosen.Excerpt()))]);
        }

        files.ExpectRoomFor(upload.Bytes ?? 0);
        using var arrived = await files.ReceiveAsync(upload.Content, upload.Cancel);
        var facts = FactsOf(arrived.Path);
        var photo = new PhotoRow
        {
            ScenarioId = mission.Row.Id,
            MissionStartedAt = mission.Row.MissionStartedAt!.Value,
            Hash = arrived.Hash,
            IsPng = facts.IsPng,
            Name = name,
            Bytes = arrived.Bytes,
            Who = sender.Name,
            Minute = logs.MinuteOf(mission),
            TakenAt = facts.TakenAt,
            Lat = facts.LonLat?.Y,
            Lon = facts.LonLat?.X,
        };
        Place(photo, new PhotoMatcher(state.Scenario).Match(facts));

        // The file comes first, so that no row and no backup ever points at nothing.
        files.Keep(arrived, photo);
        var taken = database.Write(store => Add(store, mission, photo, upload.Site));
        notifier.Publish(mission.Row.Id);
        return taken;
    }

    public static PhotoFacts FactsOf(string path)
    {
        using var file = File.OpenRead(path);
        return PhotoReader.Read(file);
    }

    private static PhotoRow? Find(Store store, Mission mission, string hash) =>
        PhotosOf(store, mission.Row).FirstOrDefault(row => row.Hash == hash);

    /// <summary>Sending a picture again with a site places it, unless a person has done so already.</summary>
    private static TakenPhoto Add(Store store, Mission mission, PhotoRow photo, string? chosenSite)
    {
        if (store.Scenarios.Find(photo.ScenarioId)!.MissionStartedAt != photo.MissionStartedAt)
        {
            throw new RefusedException(Refusal.Conflict, Text.PhotoMissionEnded);
        }

        var known = Find(store, mission, photo.Hash);
        var kept = known ?? store.Photos.Add(photo).Entity;
        if (chosenSite is not null && kept.PlacedBy is null)
        {
            kept.PlaceByHand(chosenSite, photo.Who);
        }

        return new TakenPhoto(kept, IsDuplicate: known is not null);
    }
}
