% What the interpreter does for real numbers only. A call of `svd` with a complex argument comes to `complex_svd`.

% One-sided Jacobi: rotations of pairs of columns, half of them at a time, until all are orthogonal.
function [U,S,V]=complex_svd(A,economy)
[m,n]=size(A);
if m<n
  if nargin>1 && ischar(economy), [V,S,U]=complex_svd(A',0); else, [V,S,U]=complex_svd(A'); end
  S=S'; if nargout<2, U=diag(S(:,1:m)); end
  return
end
M=[A; eye(n)]; seats=1:n+mod(n,2); half=numel(seats)/2;
for sweep=1:40*(n>1)
  worst=0;
  for turn=2:numel(seats)
    p=seats(1:half); q=seats(end:-1:half+1); both=p<=n & q<=n; P=M(:,p(both)); Q=M(:,q(both));
    a=sum(abs(P(1:m,:)).^2,1); b=sum(abs(Q(1:m,:)).^2,1); g=sum(conj(P(1:m,:)).*Q(1:m,:),1);
    t=atan(2*abs(g)./(a-b))/2; t(g==0)=0; s=sin(t).*exp(-1i*angle(g));
    M(:,p(both))=cos(t).*P+s.*Q; M(:,q(both))=cos(t).*Q-conj(s).*P;
    worst=max([worst abs(g)./(sqrt(a.*b)+realmin)]); seats=seats([1 end 2:end-1]);
  end
  if worst<m*eps, break; end
end
[s,order]=sort(sqrt(sum(abs(M(1:m,:)).^2,1))','descend');
if nargout<2, U=s; return; end
V=M(m+1:end,order); S=diag(s);
if nargin>1, [U,R]=qr(M(1:m,order),0); else, [U,R]=qr(M(1:m,order)); S=[S; zeros(m-n,n)]; end
U(:,1:n)=U(:,1:n).*exp(1i*angle(diag(R(1:n,:)).'));

function r=complex_rank(A,least)
s=svd(A); if nargin<2, least=max(size(A))*eps(s(1)); end
r=sum(s>least);

function X=complex_pinv(A,least)
[U,S,V]=svd(A,'econ'); s=diag(S); if nargin<2, least=max(size(A))*eps(s(1)); end
k=s>least; X=(V(:,k)./reshape(s(k),1,[]))*U(:,k)';

function c=complex_cond(A,p)
if nargin>1 && ~isequal(p,2), c=norm(A,p)*norm(inv(A),p); else, s=svd(A); c=s(1)/s(end); end

function N=complex_null(A)
[U,S,V]=svd(A); N=V(:,rank(A)+1:end);

function z=complex_roots(p)
p=p(find(p,1):end); p=p(:).'; n=numel(p)-1;
if n<1, z=zeros(0,1); else, z=eig([-p(2:end)/p(1); eye(n-1,n)]); end

function [q,r]=complex_deconv(b,a)
n=numel(b)-numel(a)+1;
if n<1, q=0; r=b; else, q=filter(1,a,b(1:n)); r=b-reshape(conv(a,q),size(b)); end

function p=complex_polyfit(x,y,n)
p=(x(:).^(n:-1:0)\y(:)).';

function C=complex_cov(X,Y)
byCount=nargin>1 && isequal(Y,1);
if nargin>1 && ~isscalar(Y), X=[X(:) Y(:)]; elseif isvector(X), X=X(:); end
X=X-mean(X,1); C=X'*X/max(1,size(X,1)-1+byCount);

% For a function that is linear in its argument k.
function y=by_parts(f,k,args)
v=args{k}; args{k}=real(v);
if ~all(cellfun(@isreal,args)), error('Only the values may be complex here, not the points.'); end
y=f(args{:}); args{k}=imag(v); y=complex(y,f(args{:}));

function y=complex_trapz(varargin)
y=by_parts(@trapz,1+(nargin>1 && ~isscalar(varargin{2})),varargin);

function y=complex_cumtrapz(varargin)
y=by_parts(@cumtrapz,1+(nargin>1 && ~isscalar(varargin{2})),varargin);

function varargout=complex_gradient(v,varargin)
n=max(nargout,1); a=cell(1,n); b=a; [a{1:n}]=gradient(real(v),varargin{:}); [b{1:n}]=gradient(imag(v),varargin{:});
for k=1:n, varargout{k}=complex(a{k},b{k}); end

% (z/2)^nu times the sum of (w/4)^k/(k! gamma(nu+k+1)): J for w=-z^2, I for w=z^2. A real w has the real functions.
function y=bessel_series(nu,z,w)
nu=nu+zeros(size(z)); z=z+zeros(size(nu)); w=w+zeros(size(nu)); y=zeros(size(z)); r=sqrt(abs(w));
flat=abs(imag(w))<=4*eps*abs(w); k=flat & real(w)>0; y(k)=besseli(nu(k),r(k));
k=flat & ~k; y(k)=besselj(nu(k),r(k)); k=flat & r>0; y(k)=y(k).*(z(k)./r(k)).^nu(k);
if all(flat(:)), return; end
k=~flat; nu=nu(k); w=w(k); z=z(k);
if any(r(k)>20) || any(nu<0), error('Off the real and imaginary axes, Bessel functions need |z| <= 20 and an order of 0 or more.'); end
term=(z/2).^nu./gamma(nu+1); total=term;
for m=1:60, term=term.*w./(4*m*(m+nu)); total=total+term; end
y(k)=total;

function y=complex_besselj(nu,z)
y=bessel_series(nu,z,-z.*z);

function y=complex_besseli(nu,z)
y=bessel_series(nu,z,z.*z);
