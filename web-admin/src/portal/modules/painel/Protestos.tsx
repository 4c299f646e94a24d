import { Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { DocumentoLink } from '@/shared/documentos';
import { date, money } from '@/shared/format';
import { Facts, Loaded, Section } from '@/shared/ui';
import { MeusProtestos, type MeusProtestosQuery } from './protestos.generated';

type Titulo = NonNullable<MeusProtestosQuery['contribuinte']>['protestos']['nodes'][number];

function comoEsta({ situacao, protestadoEm, anuencia }: Titulo): [estado: string, oQueFazer: string] {
  if (anuencia)
    return [
      'falta cancelar o protesto',
      'A prefeitura já concordou com o cancelamento. Peça-o ao cartório, com a carta de anuência, e pague lá as custas.',
    ];
  if (situacao === 'SUSTADO') return ['protesto sustado', 'O protesto está suspenso por ordem judicial.'];
  if (protestadoEm)
    return [
      'protestada',
      'Pague a dívida à prefeitura. Assim que o pagamento entrar, a carta de anuência aparece aqui, e com ela você cancela o protesto no cartório.',
    ];
  return situacao === 'ENVIADO'
    ? [
        'enviada a protesto',
        'Ainda não se sabe qual cartório a recebeu. Ele vai intimar você, e o pagamento é feito lá.',
      ]
    : ['no cartório', 'Para evitar o protesto, pague no cartório, no prazo da intimação. Ao valor somam-se as custas.'];
}

function Protesto(titulo: Titulo) {
  const { numeroDoTitulo, valor, cartorio, nomeDaComarca, protocolo, protestadoEm, contatoDoCartorio, anuencia } =
    titulo;
  const [estado, oQueFazer] = comoEsta(titulo);
  return (
    <Section title={`Certidão de dívida nº ${numeroDoTitulo}: ${estado}`}>
      <Text>{oQueFazer}</Text>
      <Facts
        items={[
          { label: 'Cartório de protesto', value: cartorio ? `nº ${cartorio} de ${nomeDaComarca}` : nomeDaComarca },
          { label: 'Protocolo', value: protocolo },
          { label: 'Valor do título', value: money(valor) },
          { label: 'Protestada em', value: protestadoEm && date(protestadoEm) },
          { label: 'Onde fica', value: contatoDoCartorio, wide: true },
        ]}
      />
      <DocumentoLink documento={anuencia}>Abrir a carta de anuência</DocumentoLink>
    </Section>
  );
}

/** The titles that are at a notary, or whose protest still stands. */
export function Protestos({ contribuinteId }: { contribuinteId: string }) {
  return (
    <Loaded query={useQuery(MeusProtestos, { id: contribuinteId })}>
      {({ contribuinte }) => contribuinte?.protestos.nodes.map((titulo) => <Protesto key={titulo.id} {...titulo} />)}
    </Loaded>
  );
}
