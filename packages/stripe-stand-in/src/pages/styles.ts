export const STYLES = `
  * { box-sizing: border-box; }
  body { margin: 0; font: 1rem/1.5 system-ui, sans-serif; color: #1c2030; background: #f4f5f9; overflow-wrap: anywhere; }
  header { padding: 0.6rem 1rem; text-align: center; color: #4d3800; background: #ffeeb8; }
  main { max-width: 30rem; margin: 2rem auto; padding: 0 1rem; }
  main.wide { max-width: 56rem; }
  h1 { margin: 0 0 1rem; font-size: 1.5rem; line-height: 1.25; }
  h2 { margin: 0; font-size: 1rem; }
  a { color: #3d3bc4; }
  nav { display: flex; gap: 1.5rem; }
  label { display: block; margin-top: 1rem; font-weight: 600; }
  input, button { min-height: 2.75rem; padding: 0 0.9rem; font: inherit; border: 1px solid #868ca3; border-radius: 6px; }
  input { width: 100%; margin: 0.25rem 0 1rem; font-weight: 400; }
  button { color: inherit; background: #fff; cursor: pointer; }
  button.primary { width: 100%; font-weight: 600; color: #fff; background: #3d3bc4; border-color: #3d3bc4; }
  .card { margin: 0 0 1rem; padding: 1.25rem; background: #fff; border: 1px solid #dcdfe9; border-radius: 10px; }
  .card p { margin: 0.25rem 0 0; }
  .row { display: flex; flex-wrap: wrap; gap: 0.75rem 1.5rem; align-items: center; justify-content: space-between; }
  .row > div { flex: 1 1 18rem; }
  .row form { display: flex; flex-wrap: wrap; gap: 0.5rem; }
  .price { font-size: 1.5rem; font-weight: 600; }
  .quiet { color: #555b70; }
  .problem { color: #a31621; }
  .status { margin-right: 0.25rem; padding: 0.1rem 0.6rem; font-size: 0.875rem; background: #e6e8f0; border-radius: 1rem; }
  .status.active, .status.trialing { color: #0d5426; background: #d7f5df; }
  .status.past_due, .status.unpaid { color: #8c1019; background: #fde0e2; }
`;
