% Plots made of simpler ones.

function [a,h1,h2]=plotyy(x1,y1,x2,y2,varargin)
h=plot(x1,y1,x2,y2); a=[gca gca]; h1=h(1); h2=h(end);

function fplot(f,ends,varargin)
f=fcnchk(f); x=linspace(ends(1),ends(2),401); plot(x,arrayfun(@(t) feval(f,t),x),varargin{:});

function [n,c]=hist(y,c)
y=y(:); if nargin<2, c=10; end
if numel(c)==1, c=min(y)+((1:c)-0.5)*(max(y)-min(y))/c; end
c=c(:)'; edges=[-Inf,(c(1:end-1)+c(2:end))/2,Inf]; n=sum(y>edges(1:end-1) & y<=edges(2:end),1);
if nargout==0, bar(c,n); end

function [x,y,z]=sphere(n)
if nargin<1, n=20; end
[p,t]=meshgrid(linspace(-pi,pi,n+1),linspace(-pi/2,pi/2,n+1)); x=cos(t).*cos(p); y=cos(t).*sin(p); z=sin(t);
if nargout==0, surf(x,y,z); end

function [x,y,z]=cylinder(r,n)
if nargin<1, r=1; end
if nargin<2, n=20; end
if numel(r)==1, r=[r,r]; end
p=linspace(0,2*pi,n+1); x=r(:)*cos(p); y=r(:)*sin(p); z=linspace(0,1,numel(r))'*ones(1,n+1);
if nargout==0, surf(x,y,z); end
