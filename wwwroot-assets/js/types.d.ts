/** What the server sends. MapShapes.cs and Chart.razor.cs hold the other side. */
interface DotNetObject {
  invokeMethodAsync(method: string, ...args: unknown[]): Promise<unknown>;
}

type LatLon = [number, number];

interface TileSource {
  url: string;
  attribution: string;
  vector: boolean;
  maxZoom: number;
}

interface Ground {
  /** Changes when the map must start afresh. */
  key: string;
  origin: LatLon;
  tiles: TileSource | null;
  /** Null for a km grid that lies nowhere on Earth. */
  worldCredit: string | null;
}

interface ZoneShape {
  id: string;
  label: string;
  corners: LatLon[];
}

interface SurveyShape {
  id: string;
  /** What selects it. */
  stopId: string;
  label: string;
  /** Null for a line. */
  laneMetres: number | null;
  corners: LatLon[];
}

interface SurveyShading {
  id: string;
  /** Those of a preview. A plan's own are drawn with its routes. */
  lanes: LatLon[][];
  confirmed: LatLon[][];
  due: LatLon[][];
  picked: LatLon[][];
  /** Outlines and their holes, or parts of a line. */
  open: LatLon[][];
}

type OutlineTool = 'Zone' | 'Area' | 'Line';

interface PlaceChanges {
  changed: PlaceShape[];
  removed: string[];
}

/** A part that is null is as it was. */
interface ScenarioChanges {
  ground: Ground | null;
  zones: ZoneShape[] | null;
  places: PlaceChanges;
}

type PickTool = 'None' | 'Box' | 'Lasso';

interface PlaceShape {
  id: string;
  label: string;
  tip: string;
  at: LatLon;
  kind: 'center' | 'proposed' | 'site' | 'urgent';
  /** For a center at a site's very place, as launch points often are. */
  isOnSite?: boolean;
  /** A center's name, or its start, where that fits on the pin. */
  badge?: string;
}

interface RouteShape {
  id: string;
  label: string;
  color: string;
  ink: string;
  dash: string | null;
  /** Latitude, longitude and the minute at which the drone is there. */
  track: [number, number, number][];
  visits: { id: string; doneMinute: number; share: number }[];
  /** Where in the track each stretch of a survey begins and ends. */
  stretches: [number, number][];
  swaps: string[];
}

interface PlanShape {
  routes: RouteShape[];
  unserved: string[];
}

/** A site's state in a mission. A planned one has no mark. */
type Mark = 'Confirmed' | 'Due' | 'Overdue' | 'Open';

interface DroneShape {
  id: string;
  label: string;
  color: string;
  ink: string;
  at: LatLon;
  state: 'Parked' | 'Airborne' | 'Lost';
  isGuess: boolean;
}

interface RealShape {
  id: string;
  label: string;
  color: string;
  ink: string;
  lat: number;
  lon: number;
  /** In words, such as "3 s". */
  age: string;
  isFresh: boolean;
  isFlying: boolean;
}

interface ChartShape {
  series: { name: string; color: string; dashed: boolean; points: { x: number; y: number | null; tip: string }[] }[];
  yTitle: string;
  stepped: boolean;
  categories: number | null;
}

declare const Blazor: {
  start(options: object): Promise<void>;
  reconnect(): Promise<boolean>;
};
