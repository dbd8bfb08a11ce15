% Polynomials, piecewise and whole, and interpolation.

function q=polyder(p)
n=numel(p); if n<2, q=0; else, q=reshape(p(1:n-1),1,[]).*(n-1:-1:1); end

function q=polyint(p,constant)
if nargin<2, constant=0; end
q=[p(:).'./(numel(p):-1:1) constant];

function y=ppval(pp,q)
x=pp.breaks(:); n=numel(x); k=min(floor(interp1(x,(1:n)',min(max(q(:),x(1)),x(n)))),n-1);
t=q(:)-x(k); y=pp.coefs(k,1);
for m=2:pp.order, y=y.*t+pp.coefs(k,m); end
y=reshape(y,size(q));

% The cubics with values v and slopes d at the knots x, or their values at q.
function y=cubic_pieces(x,v,d,q)
h=diff(x); s=diff(v)./h; a=d(1:end-1); b=d(2:end);
y=struct('form','pp','breaks',x','coefs',[(a+b-2*s)./h.^2 (3*s-2*a-b)./h a v(1:end-1)],'pieces',numel(h),'order',4,'dim',1);
if nargin>3, y=ppval(y,q); end

% With second derivatives m, and a continuous third derivative at the second and last but one knots.
function y=spline(x,v,varargin)
if numel(v)~=numel(x), error('spline: x and y must be vectors of one length.'); end
[x,order]=sort(x(:)); v=v(:); v=v(order); n=numel(x); h=diff(x); s=diff(v)./h;
if n<4
  m=ones(n,1)*2*(s(end)-s(1))/(x(n)-x(1));
else
  A=sparse([1 1 1 n n n 2:n-1 2:n-1 2:n-1],[1 2 3 n-2 n-1 n 1:n-2 2:n-1 3:n],[h(2); -h(1)-h(2); h(1); h(n-1); -h(n-2)-h(n-1); h(n-2); h(1:n-2); 2*(h(1:n-2)+h(2:n-1)); h(2:n-1)]');
  m=A\[0; 6*diff(s); 0];
end
y=cubic_pieces(x,v,[s-h.*(2*m(1:n-1)+m(2:n))/6; s(end)+h(end)*(m(n-1)+2*m(n))/6],varargin{:});

% Fritsch and Butland's slopes, with which the curve never overshoots.
function y=pchip(x,v,varargin)
if numel(v)~=numel(x), error('pchip: x and y must be vectors of one length.'); end
if ~isreal(v), y=complex(pchip(x,real(v),varargin{:}),pchip(x,imag(v),varargin{:})); return; end
[x,order]=sort(x(:)); v=v(:); v=v(order); h=diff(x); s=diff(v)./h;
if numel(x)<3, y=cubic_pieces(x,v,[s; s],varargin{:}); return; end
a=s(1:end-1); b=s(2:end); w=(h(1:end-1)+2*h(2:end))./(3*(h(1:end-1)+h(2:end)));
d=a.*b./(w.*b+(1-w).*a); d(a.*b<=0)=0;
a=s([1; end]); b=s([2; end-1]); e=a+(a-b).*h([1; end])./(h([1; end])+h([2; end-1]));
e(e.*a<=0)=0; k=a.*b<=0 & abs(e)>3*abs(a); e(k)=3*a(k);
y=cubic_pieces(x,v,[e(1); d; e(2)],varargin{:});

function v=interp2(X,Y,Z,xq,yq,varargin)
if nargin<5, xq=Y; yq=Z; Z=X; X=1:size(Z,2); Y=1:size(Z,1); end
if isvector(X), x=X(:); y=Y(:); else, x=X(1,:)'; y=Y(:,1); end
if ~isequal(size(xq),size(yq)), [xq,yq]=meshgrid(xq,yq); end
c=interp1(x,(1:numel(x))',xq(:)); r=interp1(y,(1:numel(y))',yq(:)); out=isnan(c+r); c(out)=1; r(out)=1;
c0=min(floor(c),numel(x)-1); r0=min(floor(r),numel(y)-1); c=c-c0; r=r-r0; n=numel(y); k=r0+n*(c0-1);
v=(Z(k).*(1-r)+Z(k+1).*r).*(1-c)+(Z(k+n).*(1-r)+Z(k+n+1).*r).*c; v(out)=NaN; v=reshape(v,size(xq));

function y=interpft(x,m)
if size(x,1)==1, y=interpft(x.',m).'; return; end
n=size(x,1); k=(0:n-1)-n*((0:n-1)>n/2); t=2*pi*(0:m-1)'/m; E=exp(1i*t*k);
if mod(n,2)==0, E(:,n/2+1)=cos(t*n/2); end
y=E*fft(x)/n; if isreal(x), y=real(y); end
