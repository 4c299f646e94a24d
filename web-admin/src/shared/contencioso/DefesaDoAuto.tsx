import { Text } from '@mantine/core';
import { useQuery } from '../api';
import { DialogButton, Loaded, Section } from '../ui';
import { ImpugnacoesDoAuto } from './contencioso.generated';
import { Impugnar } from './Impugnar';
import { ListaDeImpugnacoes } from './ListaDeImpugnacoes';

interface Props {
  autoId: string;
  podeImpugnar: (contribuinteId: string) => boolean;
}

/** An auto's challenges, and the way to challenge the items that have none. */
export function DefesaDoAuto({ autoId: id, podeImpugnar }: Props) {
  return (
    <Loaded query={useQuery(ImpugnacoesDoAuto, { id })}>
      {({ auto }) => {
        if (!auto?.prazoAte || (auto.canceladoEm && auto.impugnacoes.length === 0)) return null;
        const impugnados = auto.impugnacoes.flatMap(({ objetos }) => objetos.map(({ itemId }) => itemId));
        const opcoes = auto.itens
          .filter((item) => !impugnados.includes(item.id))
          .map((item) => ({ id: item.id, descricao: `Item ${item.numero}: ${item.descricao}` }));
        const botao = opcoes.length > 0 && !auto.canceladoEm && podeImpugnar(auto.contribuinte.id) && (
          <DialogButton
            dialog={(close) => (
              <Impugnar
                title="Impugnar o auto de infração"
                escolha={{ legend: 'Itens a impugnar', opcoes }}
                prazoAte={auto.prazoAte}
                onClose={close}
              />
            )}
          >
            Impugnar
          </DialogButton>
        );
        return (
          <Section title="Defesa" actions={botao}>
            <ListaDeImpugnacoes impugnacoes={auto.impugnacoes} />
            {auto.impugnacoes.length === 0 && (
              <Text size="sm" c="dimmed">
                Nenhum item foi impugnado. Pode-se impugnar uns e pagar os outros.
              </Text>
            )}
          </Section>
        );
      }}
    </Loaded>
  );
}
