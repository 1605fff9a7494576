// node-mavlink as an independent peer. "write" prints packets with what is in them; "read FILE" prints the positions in a file of packets.
const { createReadStream } = require('node:fs');
const mavlink = require('../../wwwroot-assets/node_modules/node-mavlink');

const { common, minimal, MavLinkProtocolV1, MavLinkProtocolV2, MavLinkPacketSignature } = mavlink;
const key = MavLinkPacketSignature.key('a test key');

const serializers = [
  (message, system) => new MavLinkProtocolV1(system, 1).serialize(message, 0),
  (message, system) => new MavLinkProtocolV2(system, 1).serialize(message, 0),
  (message, system) => {
    const protocol = new MavLinkProtocolV2(system, 1, MavLinkProtocolV2.IFLAG_SIGNED);
    return protocol.sign(protocol.serialize(message, 0), 1, key);
  },
];

function sample(index) {
  const system = index + 1;
  const battery = index % 101;
  const isFlying = index % 4 !== 0;
  const place = {
    lat: Math.round(Math.sin(index + 1) * 9e8),
    lon: Math.round(Math.cos(7 * index) * 18e8),
    // Every fifth ends in zeros, which version 2 cuts off.
    alt: index % 5 === 0 ? 0 : 1_000 * index - 50_000,
    relativeAlt: index % 5 === 0 ? 0 : 777 * index - 20_000,
  };
  const messages = [
    Object.assign(new minimal.Heartbeat(), { type: 2, autopilot: 3, baseMode: 128 }),
    index % 2 === 0
      ? Object.assign(new common.SysStatus(), { batteryRemaining: battery })
      : Object.assign(new common.BatteryStatus(), { batteryRemaining: battery }),
    Object.assign(new common.Attitude(), { roll: 0.1 * index }),
    Object.assign(new common.ExtendedSysState(), { landedState: isFlying ? 2 : 1 }),
    Object.assign(new common.GlobalPositionInt(), { timeBootMs: 1_000, ...place }),
  ];
  const packets = messages.map((message) => serializers[index % 3](message, system));
  return { hex: Buffer.concat(packets).toString('hex'), system, battery, isFlying, ...place };
}

async function positionsIn(path) {
  const positions = [];
  const packets = createReadStream(path).pipe(new mavlink.MavLinkPacketSplitter()).pipe(new mavlink.MavLinkPacketParser());
  for await (const packet of packets) {
    if (packet.header.msgid === common.GlobalPositionInt.MSG_ID) {
      positions.push(packet.protocol.data(packet.payload, common.GlobalPositionInt));
    }
  }
  return positions;
}

async function main([command, path]) {
  const result = command === 'write' ? Array.from({ length: 240 }, (_, index) => sample(index)) : await positionsIn(path);
  console.log(JSON.stringify(result));
}

main(process.argv.slice(2));
