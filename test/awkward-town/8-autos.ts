import { comAuto, darCiencia, lerAuto, TRES_ITENS } from '../autos.js';

/** She was served one auto. João's, and one of hers that she has not read, are not for her. */
export default async function ({ town, maria, joao }) {
  const { hoje } = (await town.query('{ municipio { hoje } }')).municipio;
  const lavrar = ({ contribuinteId }, descricao) => comAuto(town, contribuinteId, [{ ...TRES_ITENS[2], descricao }]);
  const [servido, naoLido] = [await lavrar(maria, 'Sem declaração'), await lavrar(maria, 'Ainda alheio a ela')];
  for (const auto of [servido, await lavrar(joao, 'Item alheio')]) await darCiencia(town, auto, hoje);

  const { itens, comunicacao, processo } = await lerAuto(
    town,
    servido,
    `itens { id debitos { id lancamento { id } bloqueios { id } } } comunicacao { id ciencia { id } }
     processo { id andamentos { nodes { id publico } } }`,
  );
  const debitos = itens.flatMap((item) => item.debitos);
  return [
    ...[servido, processo, comunicacao, comunicacao.ciencia, { id: naoLido.comunicacaoId }],
    ...[...itens, ...debitos, ...debitos.flatMap(({ lancamento, bloqueios }) => [lancamento, ...bloqueios])],
    ...processo.andamentos.nodes.filter(({ publico }) => publico),
  ];
}
