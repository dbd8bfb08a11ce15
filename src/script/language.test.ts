// fixtures/octave.json holds lines of our own, each with the `r` that GNU Octave 7.3 gives it, column by column.
import { expect, test } from 'vitest'
import cases from './fixtures/octave.json'
import { attempt, run } from './testing/run'

const near = (values) =>
  values
    .map(Number)
    .map((value) => (Number.isFinite(value) ? expect.closeTo(value, 7 - Math.log10(1 + Math.abs(value))) : value))

test.each(cases)('$code', ({ code, size, text, real, imag }) => {
  const ran = run(`${code}\nshape=size(r); isText=ischar(r); codes=double(r); a=real(codes(:)); b=imag(codes(:));`)
  expect([ran.numbers('shape'), ran.number('isText')]).toEqual([size, Number(text !== undefined)])
  expect(ran.numbers('a')).toEqual(near(real ?? [...text].map((letter) => letter.charCodeAt(0))))
  expect(ran.numbers('b')).toEqual(near(imag ?? ran.numbers('b').map(() => 0)))
})

// Octave has these only in its packages.
test.each([
  ['xcorr([1 2 3],[0 1])', [0, 1, 2, 3, 0]],
  ['imag(hilbert(cos(pi/2*(0:3))))', [0, 1, 0, -1]],
  ['mean(taylorwin(16,5,-35))', [1]],
  ["[hann(4,'periodic'); hanning(2,'periodic'); hamming(2,'symmetric')]", [0, 0.5, 1, 0.5, 0, 1, 0.08, 0.08]],
  ['tukeywin(9,0.5)', [0, 0.5, 1, 1, 1, 1, 1, 0.5, 0]],
  [
    "[wrapTo180([190 -190 180]) wrapToPi(4) physconst('LightSpeed') db(100,'power')]",
    [-170, 170, 180, 4 - 2 * Math.PI, 299792458, 20],
  ],
  ['findpeaks([5 1 3 3 1 4 2 9])', [3, 4]],
])('%s', (expression, expected) => expect(run(`x=${expression};`).numbers('x')).toEqual(near(expected)))

test('taylorwin’s pattern has its first sidelobe at the level asked for', () => {
  const ran = run(`p=abs(fft(taylorwin(64,6,-35),8192)); lobes=findpeaks(p); x=20*log10(lobes(1)/p(1));`)
  expect(Math.abs(ran.number('x') + 35)).toBeLessThan(0.3)
})

test('the induced-EMF impedance of a half-wave dipole', () => {
  const ran = run('Z=30*(0.5772156649+log(2*pi)-cosint(2*pi)+j*sinint(2*pi)); x=round(10*[real(Z) imag(Z)]);')
  expect(ran.numbers('x')).toEqual([731, 425])
})

test.each([
  ['besselj(0,30+1i)', /need \|z\| <= 20/],
  ["textscan('1 2 x 4','%f %f')", /line 1 has 'x' where a number should be/],
  ["textscan(sprintf('1,2\\n3,4\\n5,6'),'%f %f %f','delimiter',',')", /line 1 has 2 fields, where the format has 3/],
  ['trapz([1i 2],[1i 2])', /not the points/],
])('%s is refused', (line, message) => expect(attempt(line).error.message).toMatch(message))

test.each([
  ['commas', 'a,b,c\n1.5,,-3\n4,5,6\n'],
  ['a European spreadsheet', 'a;b;c\r\n1,5;;−3\r\n4;5;6\r\n;;\r\n'],
  ['quotes', 'a,b,c\n"1.5","","-3",\n"4","5","6",'],
  ['UTF-16', Buffer.from('\ufeffa\tb\tc\r\n1.5\t\t-3\r\n4\t5\t6\r\n', 'utf16le')],
])('textread keeps its columns in step past an empty field, with %s', (_, content) => {
  const source = "[a,b,c]=textread('t.csv','%f %f %f','delimiter',',','headerlines',1); x=[a b c];"
  expect(run(source, { files: { 't.csv': content } }).numbers('x')).toEqual([1.5, 4, NaN, 5, -3, 6])
})
