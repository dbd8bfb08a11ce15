% Angles, levels and constants.

function r=deg2rad(d)
r=d*pi/180;

function d=rad2deg(r)
d=r*180/pi;

function a=wrapTo360(x)
a=mod(x,360); a(a==0 & x>0)=360;

function a=wrapTo180(a)
k=abs(a)>180; a(k)=wrapTo360(a(k)+180)-180;

function a=wrapTo2Pi(x)
a=mod(x,2*pi); a(a==0 & x>0)=2*pi;

function a=wrapToPi(a)
k=abs(a)>pi; a(k)=wrapTo2Pi(a(k)+pi)-pi;

function y=unwrap(x,jump,d)
if nargin<2 || isempty(jump), jump=pi; end
if nargin<3, d=max([find(size(x)>1,1) 1]); end
y=x;
if size(x,d)>1
  step=diff(x,1,d); turns=round(step/(2*pi)*(1-eps)).*(abs(step)>=jump); turns(~isfinite(turns))=0;
  first=size(x); first(d)=1; y=x-2*pi*cat(d,zeros(first),cumsum(turns,d));
end

function y=mag2db(x)
y=20*log10(x);

function y=db2mag(x)
y=10.^(x/20);

function y=pow2db(x)
y=10*log10(x);

function y=db2pow(x)
y=10.^(x/10);

function y=db(x,kind)
if nargin>1 && strcmpi(kind,'power'), y=10*log10(abs(x)); else, y=20*log10(abs(x)); end

function c=physconst(name)
values=[299792458 1.380649e-23 6371000]; c=values(strcmpi(name,{'LightSpeed','Boltzmann','EarthRadius'}));
if isempty(c), error('physconst: the name must be ''LightSpeed'', ''Boltzmann'' or ''EarthRadius''.'); end
