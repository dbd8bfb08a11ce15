import { describe, expect, test } from 'vitest'
import { necReport } from './testing/necReport'
import { attempt, run } from './testing/run'
import { variablesToJson } from './variablesToJson'

const LINE = "rect_array(8,1,0.5,0,'iso',0);"
const PEAK = "[t,p]=calc_theta(-90,0.5,90,0,'tot','yes'); [m,at]=max(p); peak=t(at);"
const DIPOLE = "single_element(0,0,0,'dipole',0,0); yrot_array(90,1,1);"
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits))

test('one vertical half-wave dipole is 2.15 dBi, and two at λ/2 are 5.98', () => {
  const ran = run(
    `init; ${DIPOLE} one=calc_directivity(30,90); movec_array(0,0.5,0,1,1); centre_array(); two=calc_directivity(30,90);`,
  )
  expect([ran.number('one'), ran.number('two')]).toEqual(near([2.15, 5.98], 2))
  expect(ran.told).toEqual([])
})

describe('dialects', () => {
  const ramp = `${LINE} for n=1:8, excite_element(n,0,90*n); end; ${PEAK}`

  test.each([
    ['', 30, '2.4'],
    ["% norm_array\ndisp('arrayeff_config');", 30, '2.4'],
    ['arrayeff_config=100;', -30, '2.5'],
    [`${LINE} [a b]=Calc_Directivity(5,5); clear_array;`, -30, '2.5'],
    [`${LINE} E=fieldsum(9,0,0); x=E(1,9); clear_array;`, -30, '2.5'],
  ])('after “%s” a rising phase steers to %d°, and the dialect is named once', (start, peak, dialect) => {
    const ran = run(`${start}\n${ramp}`)
    expect(ran.number('peak')).toBe(peak)
    expect(ran.told).toEqual([expect.stringContaining(`dialect ${dialect}`)])
  })

  test('the user’s choice wins', () =>
    expect(run(`arrayeff_config=100; ${ramp}`, { dialect: '2.4' }).number('peak')).toBe(30))

  test.each([
    ['2.4', 90, 1],
    ['2.5', -90, -1],
  ])('in %s, steering, synthesis and circular polarisation come out as asked', (dialect, lag, sign) => {
    const ran = run(
      `range_config=Inf; ${LINE} squint_array(10,0,1); ${PEAK} steered=peak; step=array_config(2,5,2);
      [array_config(1,5,:),array_config(2,5,:)]=fourier1(8,0.5,[-90 20 20 40 40 90; -50 -50 0 0 -50 -50]); ${PEAK}
      clear_array; single_element(0,0,0,'dipoleg',0,0); cpol_array(-90,${lag},0); E=fieldsum(Inf,0,0);`,
      { dialect },
    )
    expect(ran.number('steered')).toBe(10)
    expect(Math.sin(ran.number('step'))).toBeCloseTo(sign * Math.sin(Math.PI * Math.sin(Math.PI / 18)), 3)
    expect(ran.number('peak')).toBeCloseTo(30, -0.5)
    const [total, , , left, right, ratio] = ran.numbers('E')
    expect([left, right, ratio]).toEqual(near([0, total, 1]))
  })

  test('the order of place_element’s turns, the unit of tilt, and what calc_directivity gives', () => {
    const script = `place_element(1,10,20,30,0,0,0,'dipole',0,0); T=array_config(:,1:3); r=pi/180;
      old=rotx(10*r)*roty(20*r)*rotz(30*r); new=rotz(30*r)*roty(20*r)*rotx(10*r);
      place_element(1,0,0,-30,0,0,0,'dipole',0,0); E=fieldsum(Inf,0,0); tilt=E(7);`
    const older = run(script, { dialect: '2.4' })
    const newer =
      run(`${script} clear_array; rect_array(4,4,0.5,0.5,'dipoleg',0); squint_array(25,90,1); calc_directivity; full=direct_config;
      arrayeff_config=50; [theta,phi]=calc_directivity(10,10);`)
    expect(older.numbers('T')).toEqual(near(older.numbers('old')))
    expect(newer.numbers('T')).toEqual(near(newer.numbers('new')))
    expect([older.number('tilt'), newer.number('tilt')]).toEqual(near([Math.PI / 6, 30]))
    expect(newer.number('full') - newer.number('direct_config')).toBeCloseTo(3.0103, 4)
    expect([newer.number('theta'), newer.number('phi')]).toEqual(near([25, 90], -0.3))
  })
})

describe('levels in dBi', () => {
  const TOP = "[t,p]=calc_theta(-90,0.5,90,0,'tot','no'); top=max(p);"

  test('keep the scale that calc_directivity set, so a later change shows as a loss', () => {
    const ran = run(`${LINE} calc_directivity(5,5); array_config(1,5,:)=0.5; ${TOP}`)
    expect(ran.number('top')).toBeCloseTo(10 * Math.log10(8) - 6.0206, 2)
  })

  test('are worked out, for each array, if it was never run', () => {
    const ran = run(`${LINE} ${TOP} eight=top; clear_array; rect_array(4,1,0.5,0,'iso',0); ${TOP}`)
    expect([ran.number('eight'), ran.number('top')]).toEqual(near([9.03, 6.02], 1.5))
    expect(ran.told).toEqual([expect.stringContaining('calc_directivity had not been run')])
  })

  test('never blow up a polarisation that is not there', () => {
    const ran = run("single_element(0,0,0,'helix',0,0); [t,p]=calc_theta(-90,30,90,0,'lhcp','yes');")
    expect(Math.max(...ran.numbers('p'))).toBeLessThan(-100)
  })
})

test('a squint plot leaves the array steered, and a tolerance plot leaves it alone', () => {
  const ran = run(`${LINE} plot_squint_theta(-90,5,90,0,0,[0 40],'tot','first'); before=array_config;
    [t,low,high]=plot_theta_statvar(-90,5,90,0,'tot','no',15,2,30); [t,mid]=calc_theta(-90,5,90,0,'tot','no');
    inside=low(27)<mid(27) & mid(27)<high(27); ${PEAK}`)
  expect([ran.number('peak'), ran.number('inside')]).toEqual([40, 1])
  expect(ran.numbers('array_config')).toEqual(ran.numbers('before'))
})

test('a level from a negative amplitude is that amplitude, and the field is finite at the origin', () => {
  const ran = run("single_element(0,0,2,'iso',20*log10(-0.5),0); w=array_config(1:2,5); E=fieldsum(0,0,0);")
  expect([...ran.numbers('w'), ran.number('E')]).toEqual(near([0.5, Math.PI, 0.5 / (8 * Math.PI)]))
})

describe('array_config', () => {
  test('copies of it do not change with it', () => {
    const ran =
      run(`${LINE} a=array_config; b=reshape(array_config,15,8); c=double(array_config); s.d=array_config; e=array_config(:,:,:);
      excite_element(1,-20,0); single_element(0,0,0,'iso',0,0); f=array_config; single_element(0,0,0,'iso',0,0); excite_element(1,-40,0);
      seen=[a(13) b(13) c(13) s.d(13) e(13) f(13) array_config(13) size(f,3)];
      array_config=a; single_element(1,2,3,'iso',0,0); sizes=[size(a,3) size(array_config,3)];`)
    expect(ran.numbers('seen')).toEqual(near([1, 1, 1, 1, 1, 0.1, 0.01, 9]))
    expect(ran.numbers('sizes')).toEqual([8, 9])
  })

  test('the field follows every way of changing it, and the settings', () => {
    const ran = run(`${LINE} F=@() fieldsum(Inf,0,0)*eye(7,1); [t,E]=theta_cut(0,1,0,0);
      excite_element(1,-Inf,0); f(1)=F(); excite_element(2,0,180); f(2)=F(); array_config(1,5,3)=-1; f(3)=F();
      array_config(:,:,1:3)=[]; f(4)=F(); array_config(1,5,1)=3j; f(5)=F(); array_config(3,4,1)=0.25; f(6)=F();
      freq_config=900e6; f(7)=F(); range_config=Inf; [t,E]=theta_cut(0,1,0,0); f(8)=E(1);`)
    expect(ran.numbers('f')).toEqual(near([7, 5, 3, 5, 5, 7, 1, 1], 5))
  })

  test('is not taken for empty when its first element is turned half round', () => {
    const ran = run(
      "place_element(1,0,0,180,0,0,0,'iso',0,0); single_element(1,0,0,'iso',0,0); clear_array; empty=array_config; rect_array(1,1,1,1,'iso',180); single_element(1,0,0,'iso',0,0);",
    )
    expect(ran.matrix('array_config').size).toEqual([3, 5, 2])
    expect(ran.numbers('empty')).toEqual(Array(15).fill(-1))
  })

  test('works from a user’s function, and after clear all', () => {
    const files = {
      'Build.m':
        "function n=build(count)\nglobal array_config freq_config\nrect_array(count,1,1.5e8/freq_config,0,'iso',0);\nn=size(array_config,3);",
    }
    const ran = run(
      'init; clear all; freq_config=1e9; clear_array; n=BUILD(4); D=calc_directivity(5,5); x=array_config(1,4,4);',
      { files },
    )
    expect(['n', 'D', 'x'].map(ran.number)).toEqual(near([4, 6.02, 0.225], 2))
  })
})

describe('elements from files', () => {
  test('user1 comes from the user’s file, and follows its globals', () => {
    const files = {
      'USER1.M': 'function [Etot,CPflag]=user1(theta,phi)\nglobal q\nEtot=(theta<pi/2)*abs(cos(theta))^q; CPflag=-1;',
    }
    const ran = run(
      "global q; single_element(0,0,0,'user1',0,0); for q=1:2, D(q)=calc_directivity(5,5); end; E=fieldsum(Inf,0,0);",
      { files },
    )
    // cos^q of the field has a directivity of 2(2q + 1).
    expect(ran.numbers('D')).toEqual(near([10 * Math.log10(6), 10], 2))
    expect(ran.numbers('E').slice(3, 5)).toEqual(near([1, 0]))
  })

  test.each([
    "loadnecpat1('Wire'); load pattern2",
    "loadnecpat('C:\\nec\\wire'); load pattern2.mat",
    "load_pattern('wire.out')",
    '[t,p]=meshgrid(0:5:180,0:90:360); pattern_config=[t(:) p(:) 20*log10(sin(t(:)*pi/180))]',
  ])('interp from %s', (load) => {
    const files = { 'wire.out': necReport([0], [0, 90, 180, 270]), 'LoadNecPat1.m': "error('not ours')" }
    const ran = run(`${load}; single_element(0,0,0,'interp',0,0); D=calc_directivity(5,5);`, { files })
    expect(ran.number('D')).toBeCloseTo(1.76, 1.3)
  })
})

test('null_array nulls, and calc_impedance couples until the array is cleared', () => {
  const ran = run(`${LINE} null_array([25 0; 50 180]); [t,p]=calc_theta(-50,25,25,0,'tot','yes');
    clear_array; ${DIPOLE} movec_array(0.2,0,0,1,1); excite_element(2,-Inf,0); ideal=calc_directivity;
    [Z,I]=calc_impedance(1e-3,0); coupled=calc_directivity; volts=Z(1)*I(1);
    [t,low,high]=plot_phi_statvar(0,180,180,90,'tot','no',30,0,3);
    both=array_config; clear_array; array_config=both; again=calc_directivity;`)
  expect(Math.max(ran.numbers('p')[0], ran.numbers('p')[3])).toBeLessThan(-100)
  expect([ran.number('ideal'), ran.number('again')]).toEqual(near([2.15, 2.15], 2))
  // A reflector a fifth of a wavelength behind adds about 4 dB, and the phase of a lone source changes nothing.
  expect(ran.number('coupled')).toBeCloseTo(6.2, 0)
  expect([ran.numbers('low')[1], ran.numbers('high')[1]]).toEqual(
    near([ran.number('coupled'), ran.number('coupled')], 2),
  )
  expect([ran.matrix('Z').size, ran.number('volts')]).toEqual([[2, 1], expect.closeTo(1, 9)])
})

describe('bad input stops with the file, the line, the command and what it accepts', () => {
  test.each([
    [
      "rect_array(2,2,1,1,'horn',0)",
      /rect_array: eltype must be one of 'iso', 'patchr'.* not 'horn'\. Usage: rect_array\(nx,ny,sx,sy,eltype,Erot\)$/,
    ],
    ["rect_array(2.5,2,1,1,'iso',0)", /nx must be a whole number from 1 up, not 2.5/],
    ["rect_array(2,2,NaN,1,'iso',0)", /sx must be a finite number, not NaN/],
    ['rect_array(2,2)', /sx \(spacing along x in metres\) is missing/],
    ["rect_array(1e5,1e5,1,1,'iso',0)", /10,000,000,000 elements; the limit is 1,048,576/],
    ["circ_array(1e4,1e6,1,1,'iso',0,'no')", /the limit is 1,048,576/],
    ['excite_element(9,0,0)', /excite_element: elnumber is element 9, but it must be from 1 to 8/],
    ['squint_array(0,0,0)', /Elref must be a whole number from 1 up/],
    ["plot_theta(0,1,90,0,'all','none')", /plot_theta: polarisation must be one of 'tot', 'vp'/],
    ["calc_phi(0,0,90,0,'tot','no')", /phistep must be a finite number other than zero/],
    ["plot_pattern3d(1e-3,1e-3,'tot','no')", /more than 5 million points/],
    ['freq_config=-1; calc_directivity', /freq_config must be a number above zero, not -1/],
    [
      "patchr_config=[1 2]; single_element(0,0,0,'patchr',0,0); fieldsum(9,0,0)",
      /patchr_config must be \[permittivity, width/,
    ],
    ['array_config(2,4,3)=NaN; plot_geom3d(1,1)', /array_config\(2,4,3\) is not a finite number/],
    ['array_config=ones(4); list_array(0)', /array_config must be 3×5×N, not a 4×4 matrix/],
    ['clear_array; calc_directivity(5,5)', /the array is empty/],
    ["single_element(0,0,0,'interp',0,0); fieldsum(9,0,0)", /needs a pattern/],
    ['plot(1:3,1:4)', /plot: the coordinates must be of one length, not 1×3 and 1×4/],
    ['x=plot_wave_slice(1)', /plot_wave_slice: this command of ArrayCalc 2.5 is not available/],
    ['LMSoptimise(1)', /lmsoptimise: this command/],
    ['no_such_thing(1)', /Unknown function or variable 'no_such_thing'/],
    ['x=(1+;', /Syntax error in “x=\(1\+;”/],
    ['load nothing', /load: There is no file 'nothing.mat'/],
  ])('%s', (line, message) => {
    const { error } = attempt(`${LINE}\n\n${line}\n`)
    expect(error.message).toMatch(/^test\.m, line 3: /)
    expect(error.message).toMatch(message)
  })
})

test('a cut below the usual scale still shows, and so does a level one', () => {
  const ran = run(`single_element(0,0,0,'iso',0,0); calc_directivity; excite_element(1,-62,0);
    plot_phi(0,90,360,90,'tot','none'); figure(4); ends=ylim; figure(20); plotyy(1:2,[3 3],1:2,[3 3]); axis([1 2 3 3])
    figure(21); fplot('x^2',[0 2]); drawn=ylim;`)
  expect(['ends', 'drawn'].flatMap(ran.numbers)).toEqual([-100, -60, 0, 4])
})

test('a user’s copy of an element model is not taken for used', () => {
  const { told } = run('helix(0,0);', { files: { 'helix.m': 'function A=helix(t,p)\nA=1;' } })
  expect(told).toEqual([expect.stringContaining("'helix' elements use the built-in model")])
})

test('what can go on gets one warning', () => {
  const ran = run(
    `${LINE}\nfor n=1:3, plot_field_slice(1); end\nlist_array(0,1);\nmove_array(0,0,1,9,12);\nFreq_config=1;`,
  )
  expect(
    ran.told.map((message) => /line (\d).*(skipped|ignored|no elements|no effect)/.exec(message).slice(1).join()),
  ).toEqual(['5,no effect', '2,skipped', '3,ignored', '4,no elements'])
})

test('variables as JSON are column-major, with imaginary parts and words for what is not finite', () => {
  const { session } = run("a=[1 2;3 Inf]; b=[NaN -Inf]+[0 2j]; c=zeros(0,3); d='hi'; e=1<2; f={1};")
  expect(JSON.parse([...variablesToJson(session, ['a', 'b', 'c', 'd', 'e'])].join(''))).toEqual({
    a: { size: [2, 2], data: [1, 3, 2, 'Inf'] },
    b: { size: [1, 2], data: ['NaN', '-Inf'], imag: [0, 2] },
    c: { size: [0, 3], data: [] },
    d: { size: [1, 2], data: [104, 105], text: 'hi' },
    e: { size: [1, 1], data: [1] },
  })
  expect(() => [...variablesToJson(session, ['g'])]).toThrow("test.m leaves no variable 'g'")
  expect(() => [...variablesToJson(session, ['f'])]).toThrow('a cell array')
})
