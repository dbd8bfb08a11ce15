import { nameElements } from '../../engine/coupling/naming'
import { InputError } from '../../engine/errors'
import { add, norm, scale, subtract, type Vec3 } from '../../engine/vector'
import { idLookup } from '../geometry/ids'
import { counted } from '../wording'
import { portCount, type Coupling, type EmbeddedPattern } from './schema'

/** The element index of each port, as far as it is known: −1 where a port's element is gone. */
export function mappedElements(coupling: Coupling, ids: Float64Array): number[] {
  const ports = portCount(coupling)
  if (coupling.portElements.length === ports) return coupling.portElements.map(idLookup(ids))
  return Array.from({ length: ports }, (_, port) => (port < ids.length ? port : -1))
}

/** The element index of each port. Every element must have exactly one. */
export function elementsOfPorts(coupling: Coupling, ids: Float64Array): number[] {
  const { network, patterns } = coupling
  const ports = portCount(coupling)
  if (ports === 0) throw new InputError('Nothing is imported yet: load a Touchstone file or embedded patterns.')
  if (network && patterns.length > 0 && patterns.length !== ports) {
    throw new InputError(
      `${network.fileName} has ${counted(ports, 'port')}, but there are embedded patterns for ${patterns.length}.`,
    )
  }
  const elements = mappedElements(coupling, ids)
  const taken = new Set(elements)
  const without = [...ids.keys()].filter((index) => !taken.has(index))
  if (ports === ids.length && without.length === 0) return elements
  const source = network ? `${network.fileName} has` : 'The embedded patterns are for'
  const lost =
    without.length > 0
      ? `there is no port for ${nameElements(without)}`
      : `port ${elements.indexOf(-1) + 1} has no element`
  throw new InputError(
    ports === ids.length
      ? `The port map no longer fits the array: ${lost}. Set the map again.`
      : `${source} ${counted(ports, 'port')} but the array has ${counted(ids.length, 'element')}: ${lost}.`,
  )
}

/** The patterns in the order of these port names, if the two name the same ports. */
export function inOrderOf(portNames: string[] | undefined, patterns: EmbeddedPattern[]): EmbeddedPattern[] | undefined {
  const plain = (name = ''): string => name.replace(/[\s"#_]/g, '').toLowerCase()
  const byName = new Map(patterns.map((pattern) => [plain(pattern.portName), pattern]))
  const ordered = portNames?.flatMap((name) => byName.get(plain(name)) ?? []) ?? []
  return ordered.length === patterns.length && new Set(ordered).size === ordered.length ? ordered : undefined
}

/** Where the ports are: at their files' references if those differ, and otherwise at their patterns' phase centres. */
export function portPositions(patterns: EmbeddedPattern[]): Vec3[] {
  const distinct = new Set(patterns.map(({ referenceM }) => referenceM.join())).size === patterns.length
  return patterns.map(({ referenceM, centreM }) => (distinct ? referenceM : add(referenceM, centreM)))
}

/** The points as seen from their own mean, so that two sets can be compared whatever their origins. */
export function aboutMean(points: Vec3[]): Vec3[] {
  const mean = scale(points.reduce(add), 1 / points.length)
  return points.map((point) => subtract(point, mean))
}

/** The element index for each port: each port in turn takes the nearest element that is still free. */
export function nearestElements(ports: Vec3[], elements: Vec3[]): number[] {
  const free = new Map(aboutMean(elements).entries())
  return aboutMean(ports).map((port) => {
    let [nearest, least] = [-1, Infinity]
    for (const [index, element] of free) {
      const distance = norm(subtract(port, element))
      if (distance < least) [nearest, least] = [index, distance]
    }
    free.delete(nearest)
    return nearest
  })
}
