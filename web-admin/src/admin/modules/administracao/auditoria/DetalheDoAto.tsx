import { Divider, Stack, Text } from '@mantine/core';
import { Mudancas } from '@/admin/historico';
import { useList } from '@/shared/api';
import { instant } from '@/shared/format';
import { Dialog, Facts, Loaded, Pager } from '@/shared/ui';
import { withKind } from '../words';
import { AlteracoesDoAto, type ListarAtosQuery } from './auditoria.generated';

export type Ato = ListarAtosQuery['atos']['nodes'][number];

export const nameOfRecord = ({ tipoDeRegistro, registro }: Ato['alteracoes']['nodes'][number]): string =>
  registro ? `${tipoDeRegistro}: ${registro}` : tipoDeRegistro;

export function DetalheDoAto({ ato, onClose }: { ato: Ato; onClose: () => void }) {
  const list = useList(AlteracoesDoAto, { id: ato.id }, (data) => data.ato?.alteracoes, 10);
  return (
    <Dialog title={ato.descricao} size="xl" onClose={onClose}>
      <Stack>
        <Facts
          items={[
            { label: 'Quando', value: instant(ato.praticadoEm) },
            { label: 'Quem', value: withKind(ato.autor, ato.autorTipo), wide: true },
            { label: 'Motivo', value: ato.motivo, wide: true },
          ]}
        />
        <Divider />
        <Loaded query={list.query}>
          {() =>
            list.rows.length === 0 ? (
              <Text size="sm" c="dimmed">
                Esta operação não mudou cadastros. O que ela emitiu ou lançou está na página do contribuinte ou do
                imóvel.
              </Text>
            ) : (
              <>
                {list.rows.map((alteracao) => (
                  <div key={alteracao.id}>
                    <Text size="sm" fw={600} mb={4}>
                      {nameOfRecord(alteracao)}
                    </Text>
                    <Mudancas campos={alteracao.campos} />
                  </div>
                ))}
                {(list.next ?? list.previous) && <Pager list={list} />}
              </>
            )
          }
        </Loaded>
      </Stack>
    </Dialog>
  );
}
