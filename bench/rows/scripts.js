import { runScript } from '../../src/script/run'
import { folderOf } from '../../src/script/sandbox'
import { formatMs, mediansMs } from '../timing.js'

const ignore = () => {}

function running(source) {
  return () => {
    const { error } = runScript({
      name: 'bench.m',
      source,
      folder: folderOf([]),
      listener: { print: ignore, tell: ignore },
    })
    if (error) throw error
  }
}

/** Ten times the calls on ten times the elements: a call that copied the array would make that a hundred times the work. */
async function growth(work, scriptFor) {
  const [large, small] = await mediansMs([10_000, 1000].map(scriptFor).map(running))
  return {
    work,
    measured: `${(large / small).toFixed(1)}× (${formatMs(large)} against ${formatMs(small)})`,
    target: 'at most 15×',
    met: large / small <= 15,
  }
}

async function summing() {
  const loop = (change) => `rect_array(32,32,0.5,0.5,'iso',0); for n=1:1000, ${change} E=fieldsum(999,n/1000,0); end`
  const [changing, still] = await mediansMs(['excite_element(n,-3,n);', ''].map(loop).map(running))
  return {
    work: 'a script calls excite_element before each of 1,000 fieldsum calls on 1,024 elements, against fieldsum alone',
    measured: `${(changing / still).toFixed(2)}× (${formatMs(changing)} against ${formatMs(still)})`,
    target: 'at most 1.5×',
    met: changing / still <= 1.5,
  }
}

export default async function scripts() {
  const placing = (count) => `for n=1:${count}, place_element(size(array_config,3)+1,0,0,n,n/2,0,0,'patchr',0,n); end`
  const editing = (count) =>
    `rect_array(${count},1,0.5,0,'iso',0); for n=1:${count}, excite_element(n,-3,n); zrot_array(n,n,n); array_config(3,4,n)=1; end`
  return [
    await growth('a script places 10,000 elements, against 1,000', placing),
    await growth('a script excites, turns and writes to each of 10,000 elements, against 1,000', editing),
    await summing(),
  ]
}
