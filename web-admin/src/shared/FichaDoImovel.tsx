import { useQuery } from './api';
import { cep, cpfCnpj, date, number } from './format';
import { CONSERVACOES, PADROES, porExtenso, SITUACOES, USOS } from './imovel';
import { RotulosDosCampos, type FichaDoImovelFragment } from './imovel.generated';
import { Facts, Loaded } from './ui';

const FORMATOS: Record<string, ((valor: string) => string) | undefined> = {
  decimal: number,
  data: date,
  booleano: (valor) => (valor === 'true' ? 'Sim' : 'Não'),
  opcao: porExtenso,
  cpfCnpj,
  cep,
};

/** What the register says of a property, in the same words at the counter and in the portal. */
export function FichaDoImovel({ imovel }: { imovel: FichaDoImovelFragment & { faceDeQuadra?: string | null } }) {
  const { uso, padrao, conservacao, areaConstruida } = imovel;
  const rotulos = useQuery(RotulosDosCampos, {});
  const proprios = [
    { label: 'Inscrição', value: imovel.inscricao },
    { label: 'Endereço', value: imovel.endereco, wide: true },
    { label: 'CEP', value: imovel.cep && cep(imovel.cep) },
    { label: 'Zona fiscal', value: imovel.zona },
    { label: 'Face de quadra', value: imovel.faceDeQuadra },
    { label: 'Área do terreno', value: `${number(imovel.areaTerreno)} m²` },
    { label: 'Fração ideal', value: number(imovel.fracaoIdeal) },
    { label: 'Situação na quadra', value: SITUACOES[imovel.situacao] },
    { label: 'Área construída', value: areaConstruida === '0' ? 'Terreno vago' : `${number(areaConstruida)} m²` },
    { label: 'Ano de construção', value: imovel.anoConstrucao },
    { label: 'Uso', value: uso && USOS[uso] },
    { label: 'Padrão', value: padrao && PADROES[padrao] },
    { label: 'Conservação', value: conservacao && CONSERVACOES[conservacao] },
  ];
  return (
    <Loaded query={rotulos}>
      {({ camposDoImovel }) => {
        const extras = camposDoImovel.map(({ nome, rotulo, tipo }) => {
          const valor = imovel.campos.find((campo) => campo.nome === nome)?.valor;
          return { label: rotulo, value: valor && (FORMATOS[tipo]?.(valor) ?? valor) };
        });
        return <Facts items={[...proprios, ...extras]} />;
      }}
    </Loaded>
  );
}
