import { CARTA } from '../../../../test/modelos.js';
import { camposDe, exemplosDe } from '../campos.js';
import { lerModelo } from './ler-modelo.js';
import { preencher } from './liquid.js';

const tenant = { nome: 'Vila', uf: 'PA', orgao: 'Fazenda', fuso: 'America/Santarem' };
const campos = camposDe({ tenant, agora: new Date('2025-03-02T01:00:00Z'), actor: { nome: 'Ana' } }, CARTA);
const impresso = (corpo, dados = {}) => preencher(lerModelo(corpo, campos), { ...exemplosDe(campos), ...dados }).markup;

test("the common fields follow the town's clock", () => {
  expect(
    impresso('{{ devedor | upcase }}: {{ municipio }}-{{ uf }}, {{ data }}, {{ data_por_extenso }}, {{ emitido_por }}'),
  ).toBe('FULANA DE TAL: Vila-PA, 01/03/2025, 1º de março de 2025, Ana');
});

test('a value stays text, in a paragraph and in a table, and is never read as a template', () => {
  const debitos = { colunas: [{ rotulo: '<i>' }], linhas: [['<b>']] };
  expect(impresso('{{ devedor }}{{ debitos }}', { devedor: '<img>\n{{ uf }}', debitos })).toBe(
    '&#60;img&#62;<br>{{ uf }}<table><thead><tr><th>&#60;i&#62;</th></tr></thead><tbody><tr><td>&#60;b&#62;</td></tr></tbody></table>',
  );
});

test('an empty field or table is false, and leaves no blank line or bullet behind', () => {
  const corpo = `<p>{{ devedor }}</p><p></p><p>{% if processo or debitos %}</p><p>Há mais</p><p>{% endif %}</p><ul><li><p>{{ processo }}</p></li></ul>`;
  const debitos = { colunas: [{ rotulo: 'A' }], linhas: [] };
  expect(impresso(corpo, { debitos })).toBe('<p>Fulana de Tal</p><p><br></p><ul></ul>');
  expect(impresso(corpo, { debitos, processo: '7' })).toContain('Há mais');
});

test("a word processor's quotes and hard spaces read as plain ones", () => {
  expect(impresso('{{&nbsp;devedor }}{% if uf == “PA” %} do Pará{% endif %}')).toBe('Fulana de Tal do Pará');
});

test.each([
  ['{{ devedro }}', 'O campo "devedro" não existe'],
  ['{% if processo %}{{ juiz }}{% endif %}', 'O campo "juiz" não existe'],
  ['{% if juiz %}{% endif %}', 'O campo "juiz" não existe'],
  ['{{ constructor }}', 'O campo "constructor" não existe'],
  ['{{ debitos.linhas }}', 'erro de escrita em "{{ debitos.linhas }}"'],
  ['{{ valor total }}', 'erro de escrita em "{{ valor total }}"'],
  ['{{ processo', 'erro de escrita em "{{ processo"'],
  ['{ processo }}', 'Há um "}}" sem a sua abertura'],
  ['{{ }}', 'erro de escrita'],
  ['{% if %}{% endif %}', 'erro de escrita'],
  ['{{ processo | raw }}', 'erro de escrita em "{{ processo | raw }}"'],
  ['{{ debitos | upcase }}', '"debitos" é uma tabela'],
  ['{% if processo %}', 'A condição "{% if processo %}" não foi fechada'],
  ['{% include "modelo" %}', 'O comando "{% include "modelo" %}" não é aceito'],
  ['{% render "modelo" %}', 'não é aceito'],
  ['{% layout "modelo" %}', 'não é aceito'],
  ['{% for i in (1..999999999) %}{% endfor %}', 'não é aceito'],
  ['{% assign devedor = "" %}', 'não é aceito'],
  ['{% if (1..999999999) contains uf %}{% endif %}', 'não é aceita'],
  ['<img src="brasao.png">', 'A marcação "<img src="brasao.png">" não é aceita'],
  ['<script></script>', 'A marcação "<script>"'],
  ['<p style="display: none">', 'A marcação "<p style="display: none">"'],
  ['<p {% if uf %}hidden{% endif %}>', 'A marcação "<p "'],
  ['<!-- nota -->', 'A marcação "<!-- nota -->"'],
  ['x'.repeat(60_000), 'passa de 60.000 caracteres'],
  ['{% if uf %}'.repeat(201), 'mais de 200 condições'],
])('template %#, which is not sound, is refused by naming its fault', (trecho, causa) => {
  expect(() => lerModelo(`<p>{{ devedor }}</p>${trecho}`, campos)).toThrow(causa);
});

test.each([
  '<p>Sem o nome</p>',
  '{% if devedor %}Consta{% endif %}',
  '{% if processo %}{{ devedor }}{% endif %}',
  '{% if devedor and processo %}{{ devedor }}{% endif %}',
  '{% unless devedor %}{{ devedor }}{% endunless %}',
  '{% if devedor == "Fulana de Tal" %}{{ devedor }}{% endif %}',
  '{% if processo %}Nada{% elsif devedor %}{{ devedor }}{% endif %}',
])('CTN 202: a required field that may go unprinted is refused: %s', (corpo) => {
  expect(() => lerModelo(corpo, campos)).toThrow('Nome do devedor, {{ devedor }} (CTN, art. 202, I)');
});

test.each([
  '{% if devedor %}{{ devedor }}{% endif %}',
  '{% if devedor != "" %}{{ devedor }}{% endif %}',
  '{% if devedor == blank %}Ignorado{% else %}{{ devedor }}{% endif %}',
  '{% if uf == "a or b" %}{{ devedor }}, ré{% else %}{{ devedor }}{% endif %}',
])('a required field may depend on itself, or be in every branch: %s', (corpo) => {
  expect(impresso(corpo)).toBe('Fulana de Tal');
});

test('a template that repeats a long table is stopped', () => {
  const debitos = { colunas: [{ rotulo: 'A' }], linhas: Array(1000).fill(['x'.repeat(100)]) };
  expect(() => impresso(`{{ devedor }}${'{{debitos}}'.repeat(1000)}`, { debitos })).toThrow('longo demais');
});
