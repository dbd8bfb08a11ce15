import { describe, expect, test } from 'vitest'
import { attempt, run } from '../testing/run'

const near = (values) => values.map((value) => expect.closeTo(value, 9))

test('functions answer to any letter case, by name, handle and text', () => {
  const files = { 'Twice.m': 'function y=twice(x)\ny=2*x;', 'setup.m': 'made=5;', 'part2.m': 'built=6;' }
  const ran = run(
    `addpath('.'); SETUP; eval(['PART' num2str(2)]); f=@ELTCODE;
    x=[SIN(PI/2) TWICE(1) f('dipole') feval('Eltcode','dipoleg') made built Rad2Deg(pi)];`,
    { files },
  )
  expect(ran.numbers('x')).toEqual([1, 2, 3, 4, 5, 6, 180])
})

test('a script reads the same from DOS, Windows and a PDF', () => {
  const ran = run(
    "a=[1 2]’; % 5° it’s\r\nb=eltcode(‘dipole’)\u00a0−1;\rc=length('it’s 5%');\nd=eltcode(’helix‘)+… more\n1;\r\n\u001a\0junk",
  )
  expect([ran.matrix('a').size, ...['b', 'c', 'd'].map(ran.number)]).toEqual([[2, 1], 2, 7, 6])
})

test('a user’s file takes the place of a command, and a broken file matters only when called', () => {
  const files = {
    'rotx.m': 'function T=rotx(a)\nT=a;',
    'broken.m': 'x=1;\ny=(;',
    'deg2rad.m': 'function r=deg2rad(d)\nr=7;',
  }
  const ran = attempt('x=[rotx(3) deg2rad(1)];\nbroken', { files })
  expect(ran.numbers('x')).toEqual([3, 7])
  expect(ran.told).toEqual(['rotx.m is used in place of the built-in command.'])
  expect(ran.error.message).toMatch(/^broken\.m, line 2: Syntax error/)
})

test.each([
  ['x=1;\ninner(0)', 'inner.m, line 3: excite_element'],
  ['x=1;\nexcite_element(inner(1),0,0)', 'test.m, line 2: excite_element'],
  ["x=1;\neval('y=1; nothing')", 'test.m, line 2: Unknown'],
  ['x=1;\ndeg2rad({1})', 'test.m, line 2: '],
  ["single_element(0,0,0,'user1',0,0);\nfieldsum(9,0,0)", "user1.m, line 2: Unknown function or variable 'oops'"],
  ['x=1;\nx=zeros(1e6);', 'test.m, line 2: That matrix is too large'],
  ["x=[];\nwhile isempty(x), x=input('?'); end", 'test.m, line 2: input: nobody can answer'],
])('the error in “%s” is placed', (source, start) => {
  const files = {
    'inner.m': 'function y=inner(x)\ny=5;\nif x==0, excite_element(1,0,0); end',
    'user1.m': 'function [E,f]=user1(t,p)\noops',
  }
  expect(attempt(source, { files }).error.message.slice(0, start.length)).toBe(start)
})

test('a command’s error can be caught, and a function file can be the script', () => {
  expect(
    run('function main\ntry, rect_array; catch e, disp(e.message(1:14)); end\nlocal(2)\nfunction local(n)\nn').output,
  ).toMatch(/^rect_array: nx\s+n =\s+2/)
})

test('help prints a file’s leading comment or a command’s usage', () => {
  const { output } = run('% Mine\n\n% not this\nhelp test; help Other; help Squint_Array; help renamed', {
    files: { 'other.m': 'function other\n% Theirs\nx=1;' },
  })
  expect(output).toMatch(/^ Mine\n Theirs\nsquint_array\(theta,phi,Elref\)\n[^]*Elref: [^]* Mine\n$/)
})

test('labels are kept as the rows of a matrix, grown from nothing', () => {
  const { output } = run(`A=[]; for k=1:2, A=[A;'n' num2str(k)]; B(k,:)=sprintf('%2d',5*k); end
    C=[A [61;61] B]; disp(C); fprintf('%s|',C(2,:),A)`)
  expect(output).toBe('n1= 5\nn2=10\nn2=10|nn12|')
})

test('what only an old MATLAB took', () => {
  const ran = run(`true=1; false=0; is.true=1; m=[1 2
    ;3 4;;
    5 6...
    ;7 8]; s='a;;b:size(m)'; N=size(m); for k=1:size(m), end
    for n=2:N, if m(...
    end)
    end
    end
    end; % one too many
    v=1:5; v(1.5)=9; x=[size(m) k n v(0.1*3*10) v(2) length(s) is.true]; k`)
  expect(ran.numbers('x')).toEqual([4, 2, 4, 4, 3, 9, 12, 1])
  expect(ran.told).toEqual(['test.m, line 10: an index is not a whole number, so it is rounded, as in MATLAB 5.'])
  expect(ran.output).toMatch(/^k =/)
})

test('files of numbers and words are read back', () => {
  const ran = run(
    `f=fopen('t.txt'); head=fscanf(f,'%s',1); fgetl(f); m=fscanf(f,'%f',[3 inf]); fclose(f);
    [a,c]=textread('t.txt','%f %*f %f','headerlines',1); x=[strcmp(head,'Theta') m(:,2)' a' c'];`,
    { files: { 't.txt': 'Theta phi dB\r\n1 2 3\r\n4 5 -Inf\r\n' } },
  )
  expect(ran.numbers('x')).toEqual([1, 4, 5, -Infinity, 1, 4, 3, -Infinity])
})

test('old habits: seeding by state, wildcards in clear, exist, inline and quit', () => {
  const ran = run(`randn('state',3); a=randn(1,2); randn('state',3); same=isequal(a,randn(1,2)); k1=1; k2=2; clear k* q*
    x=[same exist('k1') exist('a') exist('rect_array') exist('lambda') strcmp(num2str(1-2j),'1-2i') size(num2str([1;22]))];
    f=inline('a*b','a','b'); x(end+1)=f(2,3); quit; x=0;`)
  expect(ran.numbers('x')).toEqual([1, 0, 1, 2, 0, 1, 2, 2, 6])
})

test.each([
  ["[findstr('a,b,c',',') findstr(',','x,') double(setstr(65)) isletter('a1')]", [2, 4, 2, 65, 1, 0]],
  ["[size(str2mat('a','','bcd')) size(strvcat('a','','bcd')) finite(Inf) isempty(nargchk(1,2,3))]", [3, 3, 2, 3, 0, 0]],
  [
    '[sinc([0 0.5]) mag2db(10) db2mag(20) pow2db(10) db2pow(20) db(-10) rms([3 -3])]',
    [1, 2 / Math.PI, 20, 10, 10, 100, 20, 3],
  ],
  ['unwrap([0 3 6-2*pi 9-2*pi])', [0, 3, 6, 9]],
  ['interp2(1:2,[0 10],[1 2;3 4],[1.5 2],[5 10])', [2.5, 4]],
  [
    "[spline([0 1 3 4 6],[0 1 27 64 216],[-1 2 6]) interp1(0:2,[0 1 4],1.5,'spline') interp1(0:2,[0 1 4],1.5)]",
    [-1, 8, 216, 2.25, 2.5],
  ],
  ['real(ifft2(fft2([1 2;3 4])))', [1, 3, 2, 4]],
  [
    '[interp1([3 1 2],[30 3;10 1;20 2],1.5) imag(interp1([2 1],[1i 0],1.25)) interp2([1 2;3 4],1.5,2)]',
    [15, 1.5, 0.25, 3.5],
  ],
  ["[shiftdim(diff(reshape([1 4 2],1,1,3)))' filter([1 1],[2 -1],[1 0 0])]", [3, -2, 0.5, 0.75, 0.375]],
  [
    "[quad('sin',0,pi) quad8(inline('t.^2'),0,3) fzero('cos',1) fzero('x-1',[0 3]) fmin('abs(x-2)',0,6)/100 length(date)]",
    [2, 9, Math.PI / 2, 1, 0.02, 11],
  ],
  ["round(1e3*fminsearch(inline('100*(x(2)-x(1)^2)^2+(1-x(1))^2'),[-1.2 1]))", [1000, 1000]],
  ['hist([1 1 2 9],[1 5 9])', [3, 0, 1]],
  [
    '[1 0 0]*[gausswin(3,2) blackmanharris(3) hamming(3) hann(3) hanning(3) blackman(3) bartlett(3) triang(3) boxcar(3) kaiser(3,0)]',
    [Math.exp(-2), 6e-5, 0.08, 0, 0.5, 0, 0, 0.5, 1, 1],
  ],
])('%s', (expression, expected) => expect(run(`x=${expression};`).numbers('x')).toEqual(near(expected)))

describe('a script reaches nothing but its own files', () => {
  test.each([
    ["webread('x')", 'no network'],
    ["builtin('websave','a','x')", 'no network'],
    ["feval('UrlRead','x')", 'no network'],
    ["unzip('x')", 'archives'],
    ["system('echo')", 'no shell'],
    ['!echo', 'no shell'],
    ["load('../secret.txt')", 'outside'],
    ["load('a\\..\\..\\secret.txt')", 'outside'],
    ["save('/elsewhere/x.mat')", 'outside'],
    ["run('../other.m')", 'outside'],
    ["fileread('/script/../secret.txt')", ''],
  ])('%s', (line, message) => expect(attempt(line).error.message).toMatch(new RegExp(`line 1: .*${message}`)))

  test('what it writes stays with the run', () => {
    const ran = run(
      `outside=fopen('../x.txt','w'); f=fopen(fullfile(pwd,'Data.txt'),'a'); fprintf(f,'3\\n'); fclose(f);
      x=load('data.txt'); home=length(getenv('HOME')); listed=length(dir('D*.TXT'));`,
      { files: { 'data.txt': '1\n2\n' } },
    )
    expect(['outside', 'x', 'home', 'listed'].map(ran.numbers)).toEqual([[-1], [1, 2, 3], [0], [1]])
    expect(ran.files.map(({ name }) => name)).toEqual(['Data.txt'])
  })
})
