// Runs in the browser. Text goes in through `append`, never as markup.
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

const row = (tag, ...cells) => element('tr', ...cells.map((cell) => element(tag, cell)));

/** @type {import('erario/plugin').MontarPagina<HTMLElement>} */
export default async function (elemento, { graphql, formatar, municipio }) {
  const { cuponsPorDia } = await graphql('{ cuponsPorDia { dia quantidade } }');
  if (cuponsPorDia.length === 0) return elemento.append(element('p', `${municipio.nome} ainda não tem cupons.`));
  const rows = cuponsPorDia.map(({ dia, quantidade }) => row('td', formatar.data(dia), String(quantidade)));
  elemento.append(element('table', row('th', 'Dia do pagamento', 'Cupons'), ...rows));
}
