% Special functions, and whole numbers.

function y=sinc(x)
y=ones(size(x)); k=x~=0; y(k)=sin(pi*x(k))./(pi*x(k));

% E1, by its series near zero and the negative axis, and by its continued fraction elsewhere.
function y=expint(z)
y=zeros(size(z)); near=abs(z)<3 | (real(z)<0 & abs(z)+real(z)<6);
x=z(near); term=-ones(size(x)); total=-0.5772156649015329-log(x);
for k=1:ceil(30+3*max([abs(x(:)); 0])), term=-term.*x/k; total=total+term/k; end
y(near)=total; x=z(~near); tail=zeros(size(x));
for k=120:-1:1, tail=k^2./(x+2*k+1-tail); end
y(~near)=exp(-x)./(x+1-tail);

function y=sinint(x)
y=sign(x).*(pi/2+imag(expint(1i*abs(x)))); y(x==0)=0;

function y=cosint(x)
y=-real(expint(1i*abs(x)))+1i*pi*(x<0); y(x==0)=-Inf;

% By the arithmetic-geometric mean.
function [K,E]=ellipke(m)
a=ones(size(m)); b=sqrt(1-m); total=m/2;
for k=0:11, total=total+2^k*((a-b)/2).^2; g=sqrt(a.*b); a=(a+b)/2; b=g; end
K=pi./(2*a); E=K.*(1-total); K(m==1)=Inf; E(m==1)=1;

function a=gcd(a,b)
if any(mod([a(:); b(:)],1)~=0), error('gcd: the numbers must be whole.'); end
a=abs(a)+0*b; b=abs(b)+0*a;
while any(b(:)), k=b>0; rest=mod(a(k),b(k)); a(k)=b(k); b(k)=rest; end

function m=lcm(a,b)
m=abs(a.*b)./max(gcd(a,b),1);

function p=primes(n)
open=(1:n)>1;
for k=2:sqrt(n), if open(k), open(k*k:k:end)=false; end, end
p=find(open);
